// Marks, and the text beside marks and features.
import { type Coordinate, centroid, type Geometry, locate, nearestPoints, point } from "@planimeter/core";
import { escapeXML } from "../xml/escape.js";
import { measureClutter } from "./clutter.js";
import type { Layer } from "./layers.js";
import { element, FONT_SIZE, group, inkOn, shorten, textWidth } from "./markup.js";
import type { Box, View } from "./view.js";

interface Label {
  text: string;
  x: number;
  y: number;
  /** Whether the text may cover its position, as it may inside an area. */
  isCentred: boolean;
}

const MARK_RADIUS = 4.5;
const GAP = 7;
const MARGIN = 2;
const LINE_HEIGHT = FONT_SIZE + 2;
/** Only so many earlier boxes are avoided, which keeps the time linear. */
const MEMORY = 200;
/** The sides to try, best first, as steps right and down. */
const SIDES = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

export function drawMarks({ marks, colour }: Layer, view: View, paper: string): string[] {
  const rings = marks.map(({ point: { x, y } }) => element("circle", { cx: view.x(x), cy: view.y(y), r: MARK_RADIUS }));
  return group({ fill: paper, stroke: colour, "stroke-width": 2 }, rings);
}

/** Each label goes inside `frame`, on the side that is clearest of marks, earlier labels and lines. */
export function drawLabels(layers: readonly Layer[], view: View, frame: Box, paper: string): string[] {
  const labels = layers.flatMap((layer) => labelsOf(layer, view));
  if (labels.length === 0) return [];
  const clutter = measureClutter(layers, view);
  const taken: Box[] = layers.flatMap(({ marks }) =>
    marks.map(({ point: { x, y } }) => around(view.x(x), view.y(y), 2 * MARK_RADIUS, 2 * MARK_RADIUS)),
  );
  const texts = labels.map((label) => {
    const text = shorten(label.text, frame.width - 2 * MARGIN);
    const { box, side } = place(label, textWidth(text), frame, taken.slice(-MEMORY), clutter);
    taken.push(box);
    // Anchored at the end nearest its point, the text stays close whatever its real width.
    const x = box.left + (box.width * (1 - side)) / 2;
    const anchor = ["end", "middle", undefined][side + 1];
    return element("text", { x, y: box.top + FONT_SIZE - 1, "text-anchor": anchor }, escapeXML(text));
  });
  const halo = { stroke: paper, "stroke-width": 3, "stroke-opacity": "0.85", "paint-order": "stroke" };
  return group({ fill: inkOn(paper), ...halo }, texts);
}

function labelsOf({ marks, shapes }: Layer, view: View): Label[] {
  const at = ({ x, y }: Coordinate, text: string, isCentred: boolean): Label[] => [
    { text, x: view.x(x), y: view.y(y), isCentred },
  ];
  return [
    ...marks.flatMap((mark) => (mark.label ? at(mark.point, mark.label, false) : [])),
    ...shapes.flatMap(({ geometry, label }) => {
      if (!label || geometry.isEmpty) return [];
      const [anchor, isInside] = anchorOf(geometry);
      return at(anchor, label, isInside);
    }),
  ];
}

/** The centroid if it is inside an area, and otherwise the nearest point of the geometry to it. */
function anchorOf(geometry: Geometry): [anchor: Coordinate, isInside: boolean] {
  const [middle] = centroid(geometry).toCoordinates();
  if (!middle?.isValid) return [geometry.toCoordinates()[0], false];
  if (geometry.dimension === 2 && locate(geometry, middle.x, middle.y) === "interior") return [middle, true];
  return [nearestPoints(geometry, point(middle))?.[0] ?? middle, false];
}

function place(
  { x, y, isCentred }: Label,
  width: number,
  frame: Box,
  taken: Box[],
  clutter: (box: Box) => number,
): { box: Box; side: number } {
  const choices = (isCentred ? [[0, 0], ...SIDES] : SIDES).map(([side, drop]) => {
    const rise = LINE_HEIGHT / 2 + (side === 0 ? GAP : GAP / 2);
    const wanted = around(x + side * (width / 2 + GAP), y + drop * rise, width, LINE_HEIGHT);
    const box = inside(wanted, frame);
    const moved = Math.abs(box.left - wanted.left) + Math.abs(box.top - wanted.top);
    // A halo keeps text legible over a line, so a line counts for less than other text does.
    const base = moved * LINE_HEIGHT + clutter(box) / 4;
    return { box, side, cost: taken.reduce((sum, other) => sum + overlap(box, other), base) };
  });
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

function around(x: number, y: number, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

function inside(box: Box, frame: Box): Box {
  const left = Math.max(Math.min(box.left, frame.left + frame.width - MARGIN - box.width), frame.left + MARGIN);
  const top = Math.max(Math.min(box.top, frame.top + frame.height - MARGIN - box.height), frame.top + MARGIN);
  return { ...box, left, top };
}

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const height = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(width, 0) * Math.max(height, 0);
}
