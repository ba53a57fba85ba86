import { badArgument, checkIndex, checkList } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";
import { compareLists } from "../numeric/order.js";
import { checkLayout, type Layout, widerLayout } from "../primitives/layout.js";
import { convertSequence } from "../primitives/sequence.js";
import { checkPositionCount } from "../primitives/too-large.js";
import type { SequenceChange } from "./base-geometry.js";
import {
  ADD_TO,
  BaseGeometry,
  carryOver,
  DEFER,
  INDEX,
  PARTS,
  REBUILD,
  SUMMARY,
  summarise,
  TEXT,
} from "./base-geometry.js";
import { type LinearRing, LineString } from "./curve.js";
import type { GeoJSONByType } from "./geojson-types.js";
import { type Dimension, MAX_NESTING } from "./geometry-type.js";
import { Point } from "./point.js";
import { Polygon } from "./polygon.js";
import { compareWithZM } from "./sequence-order.js";
import { listText } from "./sequence-text.js";
import { checkSRID, commonSRID } from "./srid.js";
import type { Summary } from "./summary.js";

/** Any geometry. Narrow it on `type`. */
export type Geometry =
  | Point
  | LineString
  | LinearRing
  | Polygon
  | MultiPoint
  | MultiLineString
  | MultiPolygon
  | GeometryCollection;

type MemberClass = abstract new (...args: never[]) => BaseGeometry;
type CollectionClass = new (members: readonly BaseGeometry[], layout: Layout, srid: number) => BaseGeometry;

/** Members that are made once, when they are first needed, with the collection's layout and SRID. */
interface DeferredMembers<Member> {
  readonly length: number;
  make(): Member[];
}

/** What the three multi-geometries and GeometryCollection share. Members may be empty. */
export abstract class Collection<Member extends BaseGeometry> extends BaseGeometry {
  userData: unknown;
  #members: Member[] | DeferredMembers<Member>;
  readonly #layout: Layout;
  readonly #srid: number;
  #summary: Summary | undefined;
  #index: object | undefined;

  /** @hidden */
  protected constructor(members: Iterable<Member>, least: Layout, given: number, memberClass: MemberClass) {
    super();
    const list = checkList(members, "members");
    let layout = checkLayout(least);
    let srid = checkSRID(given);
    for (let i = 0; i < list.length; i++) {
      const member = list[i];
      if (!(member instanceof memberClass)) {
        throw badArgument(
          `member ${i}`,
          memberClass === BaseGeometry ? "a geometry" : `a ${(this as BaseGeometry).type.slice(5)}`,
          member,
        );
      }
      layout = widerLayout(layout, member.layout);
      srid = commonSRID(srid, member.srid);
    }
    this.#members = list.map((member) => conform(member, layout, srid));
    this.#layout = layout;
    this.#srid = srid;
  }

  get layout(): Layout {
    return this.#layout;
  }

  get srid(): number {
    return this.#srid;
  }

  get numPoints(): number {
    return this[PARTS].reduce((sum, member) => sum + member.numPoints, 0);
  }

  get isEmpty(): boolean {
    return this[PARTS].every((member) => member.isEmpty);
  }

  override get numGeometries(): number {
    return this.#members.length;
  }

  /** The members. They have the collection's layout and SRID. */
  get geometries(): readonly Member[] {
    return Object.freeze(this[PARTS]);
  }

  override geometryN(index: number): Member {
    return this[PARTS][checkIndex(index, this[PARTS].length, "member")];
  }

  /** Yields the members. */
  [Symbol.iterator](): IterableIterator<Member> {
    return this[PARTS].values();
  }

  /** This collection and then everything in it, depth first. */
  *components(): IterableIterator<Geometry> {
    yield this as BaseGeometry as Geometry;
    for (const member of this[PARTS]) yield* (member as BaseGeometry as Geometry).components();
  }

  /** Every polygon's rings, and every member that is a LinearRing. */
  *rings(): IterableIterator<LinearRing> {
    for (const member of this[PARTS]) yield* (member as BaseGeometry as Geometry).rings();
  }

  normalize(): this {
    const members = this[PARTS].map((member) => member.normalize()).sort(compareMembers);
    return this.#with(members, this.#layout, this.#srid);
  }

  /** @hidden */
  get [PARTS](): readonly Member[] {
    if (!Array.isArray(this.#members)) this.#members = this.#members.make();
    return this.#members;
  }

  /** @hidden Gives a new, empty collection its members. They are not checked, and none may be a collection. */
  [DEFER](members: DeferredMembers<Member>): this {
    this.#members = members;
    return this;
  }

  /** @hidden */
  [REBUILD](change: SequenceChange, layout: Layout, srid: number): this {
    const members = this[PARTS].map((member) => member[REBUILD](change, layout, srid));
    return this.#with(members, layout, srid);
  }

  /** @hidden */
  get [SUMMARY](): Summary {
    this.#summary ??= summarise(this);
    return this.#summary;
  }

  /** @hidden */
  [ADD_TO](summary: Summary): void {
    for (const member of this[PARTS]) member[ADD_TO](summary);
  }

  /** @hidden */
  get [INDEX](): object | undefined {
    return this.#index;
  }

  set [INDEX](index: object | undefined) {
    this.#index = index;
  }

  /** @hidden */
  [TEXT](): string {
    return listText(this[PARTS].map((member) => member[TEXT]()));
  }

  #with(members: readonly Member[], layout: Layout, srid: number): this {
    return carryOver(this, new (this.constructor as CollectionClass)(members, layout, srid));
  }
}

/** Any number of points. The {@link multiPoint} builder is the usual way to make one. */
export class MultiPoint extends Collection<Point> {
  /** Members are widened to a common layout, which is at least `layout`. */
  constructor(members: Iterable<Point>, layout: Layout = "XY", srid = 0) {
    super(members, layout, srid, Point);
  }

  get type(): "MultiPoint" {
    return "MultiPoint";
  }

  get typeCode(): number {
    return 4;
  }

  get dimension(): 0 {
    return 0;
  }

  get boundaryDimension(): -1 {
    return -1;
  }

  toJSON(): GeoJSONByType["MultiPoint"] {
    checkPositionCount(this.numPoints);
    return { type: "MultiPoint", coordinates: this[PARTS].map((member) => member.toJSON().coordinates) };
  }
}

/** Any number of lines. The {@link multiLineString} builder is the usual way to make one. */
export class MultiLineString extends Collection<LineString> {
  /** Members are widened to a common layout, which is at least `layout`. */
  constructor(members: Iterable<LineString>, layout: Layout = "XY", srid = 0) {
    super(members, layout, srid, LineString);
  }

  get type(): "MultiLineString" {
    return "MultiLineString";
  }

  get typeCode(): number {
    return 5;
  }

  get dimension(): 1 {
    return 1;
  }

  get boundaryDimension(): -1 | 0 {
    return this[PARTS].some((member) => member.boundaryDimension === 0) ? 0 : -1;
  }

  /** Whether there are members and every one is closed. */
  get isClosed(): boolean {
    return this.numGeometries > 0 && this[PARTS].every((member) => member.isClosed);
  }

  toJSON(): GeoJSONByType["MultiLineString"] {
    checkPositionCount(this.numPoints);
    return { type: "MultiLineString", coordinates: this[PARTS].map((member) => member.toJSON().coordinates) };
  }
}

/** Any number of polygons. The {@link multiPolygon} builder is the usual way to make one. */
export class MultiPolygon extends Collection<Polygon> {
  /** Members are widened to a common layout, which is at least `layout`. */
  constructor(members: Iterable<Polygon>, layout: Layout = "XY", srid = 0) {
    super(members, layout, srid, Polygon);
  }

  get type(): "MultiPolygon" {
    return "MultiPolygon";
  }

  get typeCode(): number {
    return 6;
  }

  get dimension(): 2 {
    return 2;
  }

  get boundaryDimension(): 1 {
    return 1;
  }

  toJSON(): GeoJSONByType["MultiPolygon"] {
    checkPositionCount(this.numPoints);
    return { type: "MultiPolygon", coordinates: this[PARTS].map((member) => member.toJSON().coordinates) };
  }
}

/** Any number of geometries of any types. The {@link geometryCollection} builder is the usual way to make one. */
export class GeometryCollection extends Collection<Geometry> {
  readonly #nesting: number = 1;

  /** Members are widened to a common layout, which is at least `layout`. Collections nest at most 256 deep. */
  constructor(members: Iterable<Geometry>, layout: Layout = "XY", srid = 0) {
    super(members, layout, srid, BaseGeometry);
    for (const member of this[PARTS]) {
      if (member.type === "GeometryCollection") this.#nesting = Math.max(this.#nesting, member.#nesting + 1);
    }
    if (this.#nesting > MAX_NESTING) {
      throw new GeometryError("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`);
    }
  }

  get type(): "GeometryCollection" {
    return "GeometryCollection";
  }

  get typeCode(): number {
    return 7;
  }

  get dimension(): Dimension {
    return this[PARTS].reduce<number>((highest, member) => Math.max(highest, member.dimension), -1) as Dimension;
  }

  get boundaryDimension(): Dimension {
    return this[PARTS].reduce<number>(
      (highest, member) => Math.max(highest, member.boundaryDimension),
      -1,
    ) as Dimension;
  }

  toJSON(): GeoJSONByType["GeometryCollection"] {
    checkPositionCount(this.numPoints);
    return { type: "GeometryCollection", geometries: this[PARTS].map((member) => member.toJSON()) };
  }

  /** @hidden */
  override [TEXT](): string {
    return listText(this[PARTS].map(String));
  }
}

function compareMembers(a: BaseGeometry, b: BaseGeometry): number {
  return a.compareTo(b) || compareLists([...a.sequences()], [...b.sequences()], compareWithZM);
}

/** The geometry in another layout and under another SRID, with NaN for ordinates that it lacks. */
export function conform<T extends BaseGeometry>(geometry: T, layout: Layout, srid: number): T {
  if (geometry.layout === layout && geometry.srid === srid) return geometry;
  return geometry[REBUILD]((sequence) => convertSequence(sequence, layout), layout, srid);
}
