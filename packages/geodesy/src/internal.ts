// What the command and the playground share with this package. None of it is public, and any release may change it.
export { inLocalPlane } from "./projection/local-plane.js";
