// From the layers that users give to the one checked form that the drawing code takes.
import { type Coordinate, Envelope, type Geometry, Grid, isGeometry, point } from "@planimeter/core";
import {
  badArgument,
  checkComputable,
  checkList,
  commonSRID,
  isIterable,
  located,
  toFiniteCoordinate,
} from "@planimeter/core/internal";
import { toFeature } from "../common/feature.js";
import type { SVGLayer, SVGLayerOptions, SVGMark } from "./options.js";

export interface Layer {
  name: string | undefined;
  colour: string;
  grid: Grid | undefined;
  shapes: { geometry: Geometry; label: string | undefined }[];
  marks: { point: Coordinate; label: string | undefined }[];
  envelope: Envelope;
  srid: number;
}

/** In degrees. */
const GOLDEN_ANGLE = 137.508;

const PALETTE = ["#2166ac", "#d9531e", "#23875a", "#8a4fb0", "#b8860b", "#c2366b", "#11909e", "#6b5a4a"];

export function checkText(value: unknown, name: string): string | undefined {
  if (value === undefined || typeof value === "string") return value;
  throw badArgument(name, "a string", value);
}

/** Escaping keeps a colour inside its attribute, but `url()` there would still make a viewer fetch something. */
export function checkColour(value: unknown, name: string): string | undefined {
  const colour = checkText(value, name);
  if (colour !== undefined && /url\s*\(|\\|^\s*$/i.test(colour)) throw badArgument(name, "a CSS colour", colour);
  return colour;
}

export function toLayers(input: SVGLayer | readonly SVGLayer[]): Layer[] {
  if (!Array.isArray(input)) return [toLayer(input as SVGLayer, 0)];
  return Array.from(input, (layer: SVGLayer, index) => {
    try {
      return toLayer(layer, index);
    } catch (error) {
      throw located(error, `layer ${index}`);
    }
  });
}

function toLayer(input: SVGLayer, index: number): Layer {
  const options: SVGLayerOptions = isGeometry(input) || input instanceof Grid ? { content: input } : input;
  if (typeof options !== "object" || options === null || !("content" in options)) {
    throw badArgument("a layer", "a geometry, a Grid or { content }", input);
  }
  const { content } = options;
  const property = checkText(options.label, "label");
  const grid = content instanceof Grid ? content : undefined;
  const shapes = content instanceof Grid ? [] : shapesOf(content, property);
  const marks = Array.from(checkList(options.marks ?? [], "marks"), toMark);
  const envelope = new Envelope(marks.map((mark) => mark.point));
  if (grid) envelope.expandToInclude(grid.envelope);
  for (const { geometry } of shapes) envelope.expandToInclude(geometry.envelope);
  const srid = shapes.reduce((common, { geometry }) => commonSRID(common, geometry.srid), grid?.srid ?? 0);
  const colour = checkColour(options.colour, "colour") ?? colourOf(index);
  return { name: checkText(options.name, "name"), colour, grid, shapes, marks, envelope, srid };
}

function shapesOf(content: Exclude<SVGLayerOptions["content"], Grid>, property: string | undefined): Layer["shapes"] {
  if (isGeometry(content)) return [{ geometry: checkComputable(content), label: undefined }];
  if (!isIterable(content)) throw badArgument("content", "a geometry, a Grid or a list of features", content);
  return Array.from(content, toFeature).flatMap(({ geometry, properties }, i) => {
    if (geometry === null) return [];
    const value = property !== undefined && Object.hasOwn(properties, property) ? properties[property] : undefined;
    const label = ["string", "number", "bigint", "boolean"].includes(typeof value) ? String(value) : undefined;
    return [{ geometry: checkComputable(geometry, `feature ${i}`), label }];
  });
}

function toMark(mark: SVGMark, index: number): Layer["marks"][number] {
  const name = `mark ${index}`;
  if (typeof mark !== "object" || mark === null || !("point" in mark)) throw badArgument(name, "{ point }", mark);
  const position = toFiniteCoordinate(mark.point);
  checkComputable(point(position), name);
  return { point: position, label: checkText(mark.label, `the label of ${name}`) };
}

/** Past the palette, hues go round by the golden angle, which keeps neighbours apart. */
function colourOf(index: number): string {
  return PALETTE[index] ?? `hsl(${((index * GOLDEN_ANGLE) % 360).toFixed(1)}, 60%, 40%)`;
}
