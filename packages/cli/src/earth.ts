// What --geodesic needs. It is loaded only for a run that has the flag.
export {
  cutAtAntimeridian,
  geodesic,
  geodesicArea,
  geodesicBBox,
  geodesicDistance,
  geodesicLength,
} from "@planimeter/geodesy";
