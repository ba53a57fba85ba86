import type { Job } from "../protocol.js";
import { answer } from "./answer.js";

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  // The page hears of an error that is reported, but not of a rejected promise.
  answer(data)
    .then((reply) => postMessage(reply))
    .catch(reportError);
});
