// Apart from the command's definition, so that showing help does not load geodesy.
export { reprojection } from "@planimeter/geodesy";
