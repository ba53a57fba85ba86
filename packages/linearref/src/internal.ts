// What the command shares with this package. None of it is public, and any release may change it.
export { Scale } from "./indexed/scale.js";
