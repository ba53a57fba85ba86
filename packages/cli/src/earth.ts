// What --geodesic needs. It is loaded only for a run that has the flag.
export { geodesic, geodesicArea, geodesicDistance, geodesicLength } from "@planimeter/geodesy";
