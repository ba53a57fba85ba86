// The tests that need another program. Each folder has a script of its own, so that `npm test` needs only Node.
import { fileURLToPath } from "node:url";
import config from "../vitest.config.js";

export default {
  ...config,
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: { ...config.test, include: ["**/*.test.ts"] },
};
