import { Envelope, type ReadonlyEnvelope } from "@planimeter/core";
import {
  badArgument,
  checkBoolean,
  checkMappableOptions,
  checkNonNegative,
  checkPositive,
  commonSRID,
} from "@planimeter/core/internal";
import { escapeXML } from "../xml/escape.js";
import { drawGrid } from "./grids.js";
import { drawLabels, drawMarks } from "./labels.js";
import { checkColour, checkText, type Layer, toLayers } from "./layers.js";
import { arrangeLegend, drawLegend, LEGEND_ROW_HEIGHT, type LegendEntry } from "./legend.js";
import { element, FONT_SIZE, group, inkOn, shorten } from "./markup.js";
import type { SVGLayer, SVGOptions } from "./options.js";
import { drawGeometries } from "./shapes.js";
import { type Box, fit, proportion } from "./view.js";

export type { SVGLayer, SVGLayerOptions, SVGMark, SVGOptions } from "./options.js";

const DEFAULT_SIZE = 640;
const LARGEST_SIZE = 1e6;
const TITLE_SIZE = 15;
const TITLE_HEIGHT = 26;
/** A derived side is at least this share of the other, and at most its reciprocal. */
const NARROWEST = 1 / 8;
/** A derived width leaves this much room for any title, legend or labels. */
const TEXT_ROOM = 280;

interface Page {
  width: number;
  height: number;
  padding: number;
  /** What the title and the legend leave, padding included. */
  frame: Box;
  legend: LegendEntry[];
}

/**
 * A picture of geometries, features and grids, fitted to the page with Y up, as an SVG document.
 *
 * @example
 * ```ts
 * const route = lineString([[0, 0], [40, 10], [60, 30]]);
 * const svg = writeSVG({ content: route, name: "Route", marks: [{ point: [40, 10], label: "Bridge" }] });
 * svg.includes(">Bridge</text>"); // => true
 * ```
 */
export function writeSVG(layers: SVGLayer | readonly SVGLayer[], options?: SVGOptions): string {
  const settings = checkMappableOptions(options);
  const title = checkText(settings.title, "title");
  const background = checkColour(settings.background, "background") ?? "#fff";
  const list = toLayers(layers);
  const envelope = list.reduce((all, layer) => all.expandToInclude(layer.envelope), new Envelope());
  const srid = list.reduce((common, layer) => commonSRID(common, layer.srid), 0);
  const aspect = checkPositive(settings.aspect ?? defaultAspect(envelope, srid), "aspect");
  const { width, height, padding, frame, legend } = layOut(list, proportion(envelope, aspect), settings);
  const view = fit(envelope, aspect, {
    left: padding,
    top: frame.top + padding,
    width: frame.width - 2 * padding,
    height: frame.height - 2 * padding,
  });
  const paper = background === "none" || background === "transparent" ? "#fff" : background;
  const drawLayer = ({ colour, grid, shapes }: Layer): string[] => {
    const geometries = shapes.map(({ geometry }) => geometry);
    const elements = grid ? drawGrid(grid, view) : drawGeometries(geometries, view, paper);
    return group({ fill: colour, stroke: colour }, elements);
  };
  const ink = inkOn(paper);
  const heading = { x: padding, y: TITLE_HEIGHT, fill: ink, "font-size": TITLE_SIZE, "font-weight": "bold" };
  const body = [
    title ? element("title", {}, escapeXML(title)) : [],
    background === "none" ? [] : element("rect", { width, height, fill: background }),
    list.flatMap(drawLayer),
    list.flatMap((layer) => drawMarks(layer, view, paper)),
    drawLabels(list, view, frame, paper),
    // Bold letters are about a tenth wider.
    title ? element("text", heading, escapeXML(shorten(title, width - padding, TITLE_SIZE * 1.1))) : [],
    drawLegend(legend, padding, frame.top + frame.height, ink),
  ].flat();
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: String(width),
    height: String(height),
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": "sans-serif",
    "font-size": FONT_SIZE,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  return `${element("svg", root, `\n${body.join("\n")}\n`)}\n`;
}

/** The cosine at about 89.4 degrees. At the pole itself the cosine would leave the drawing no width. */
const LEAST_ASPECT = 0.01;

function defaultAspect(envelope: ReadonlyEnvelope, srid: number): number {
  const latitude = Math.abs(envelope.centre?.y ?? 0);
  // Beyond 90 it is no latitude, whatever the SRID says.
  return srid === 4326 && latitude <= 90 ? Math.max(Math.cos((latitude * Math.PI) / 180), LEAST_ASPECT) : 1;
}

function layOut(layers: readonly Layer[], ratio: number, options: SVGOptions): Page {
  const givenWidth = checkSize(options.width, "width");
  const givenHeight = checkSize(options.height, "height");
  const shortest = Math.min(givenWidth ?? givenHeight ?? DEFAULT_SIZE, givenHeight ?? Infinity);
  const padding = checkNonNegative(options.padding ?? Math.min(24, shortest / 10), "padding");
  if (2 * padding >= shortest) throw badArgument("padding", `less than ${shortest / 2}`, padding);
  const listed = listedLayers(layers, options.legend);
  const top = options.title ? TITLE_HEIGHT + Math.max(8 - padding, 0) : 0;
  const shape = Math.min(Math.max(ratio, NARROWEST), 1 / NARROWEST);

  let width = givenWidth;
  if (width === undefined) {
    const room = Math.max((givenHeight ?? DEFAULT_SIZE) - top - footer(Math.min(listed.length, 1)) - 2 * padding, 1);
    const hasText = top > 0 || listed.length > 0 || layers.some(hasLabels);
    width = Math.max(Math.ceil(room / shape + 2 * padding), hasText ? TEXT_ROOM : 0);
    if (givenHeight === undefined) width = Math.min(width, DEFAULT_SIZE);
  }
  const legend = arrangeLegend(listed, width - 2 * padding);
  const bottom = footer((legend.at(-1)?.row ?? -1) + 1);
  const tallest = givenWidth === undefined ? Math.max(DEFAULT_SIZE, top + bottom + 2 * padding + TEXT_ROOM) : Infinity;
  const height =
    givenHeight ?? Math.min(Math.ceil((width - 2 * padding) * shape + 2 * padding + top + bottom), tallest);
  const frame = { left: 0, top, width, height: height - top - bottom };
  if (frame.height > 2 * padding) return { width, height, padding, frame, legend };
  throw badArgument("height", `more than the ${top + bottom + 2 * padding} of the title, legend and padding`, height);
}

function footer(legendRows: number): number {
  return legendRows === 0 ? 0 : (legendRows + 0.5) * LEGEND_ROW_HEIGHT;
}

function listedLayers(layers: readonly Layer[], legend: boolean | undefined): Layer[] {
  if (legend === undefined) return layers.filter(({ name }) => name);
  return checkBoolean(legend, "legend")
    ? layers.map((layer, i) => ({ ...layer, name: layer.name || `Layer ${i}` }))
    : [];
}

function hasLabels({ marks, shapes }: Layer): boolean {
  return marks.some(({ label }) => label) || shapes.some(({ label }) => label);
}

function checkSize(size: number | undefined, name: string): number | undefined {
  if (size === undefined || checkPositive(size, name) <= LARGEST_SIZE) return size;
  throw badArgument(name, `at most ${LARGEST_SIZE}`, size);
}
