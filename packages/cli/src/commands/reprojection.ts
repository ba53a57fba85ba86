// Apart from the command's definition, so that showing help does not load proj4.
export { reprojection } from "@planimeter/geodesy";
