// The datum shift to which a system in WKT 2 or PROJJSON is bound.
import type { Datum } from "./description.js";
import type { Part } from "./json-part.js";
import { notUnderstood, simplified } from "./names.js";

const HELMERT_PARAMETERS = [
  "xaxistranslation",
  "yaxistranslation",
  "zaxistranslation",
  "xaxisrotation",
  "yaxisrotation",
  "zaxisrotation",
  "scaledifference",
];

/** WKT 2 gives no units here: it has metres, arc-seconds, and the whole ratio of scale. */
function helmertValue(parameter: Part, index: number): number {
  const value = parameter.number("value");
  if (index < 3) return value * parameter.unit("length").size;
  if (index < 6) return parameter.has("unit") ? value * parameter.unit("angle").size * 3600 : value;
  return 1e6 * (parameter.has("unit") ? value * parameter.unit("scale").size : value - 1);
}

export function readBoundShift(transformation: Part): Pick<Datum, "toWGS84" | "grids"> {
  const method = transformation.part("method").name;
  const parameters = transformation.parts("parameters");
  if (simplified(method) === "ntv2") return { grids: parameters.flatMap((file) => file.text("value").split(",")) };
  if (!/^(?:geocentrictranslations|positionvector|coordinateframe)/.test(simplified(method))) {
    throw notUnderstood("method of datum shift", method);
  }
  const rotationSign = simplified(method).startsWith("coordinateframe") ? -1 : 1;
  const toWGS84 = HELMERT_PARAMETERS.map(() => 0);
  for (const parameter of parameters) {
    const index = HELMERT_PARAMETERS.indexOf(simplified(parameter.name));
    if (index < 0) throw notUnderstood("parameter", parameter.name);
    toWGS84[index] = helmertValue(parameter, index) * (index >= 3 && index < 6 ? rotationSign : 1);
  }
  return { toWGS84 };
}
