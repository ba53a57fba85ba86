// What the playground shares with the command. It is not public.
export { inLocalPlane } from "./local-plane.js";
