import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file } = workspace();
const WEST = '"POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))"';
const EAST = '"POLYGON ((4 0, 8 0, 8 4, 4 4, 4 0))"';
const WELLS = "WKT,name\nPOINT (9 1),dry\nPOINT (4 1),shared\nPOINT (6 1),deep\n";
const zones = () => file("zones.csv", `WKT,zone\n${WEST},west\n${EAST},east\n`);
const feature = (coordinates, properties, id) => ({
  type: "Feature",
  id,
  properties,
  geometry: coordinates && { type: "Point", coordinates },
});
const collection = (...features) => JSON.stringify({ type: "FeatureCollection", features });
const propertiesIn = (out) => JSON.parse(out).features.map(({ properties }) => properties);

it.each([
  [[], ["dry,", "shared,west", "shared,east", "deep,east"], /no match for 1 of 3[\s\S]*several matches for 1 of 3/],
  [["--keep", "first", "--drop-unmatched"], ["shared,west", "deep,east"], /^$/],
  [["--predicate", "within"], ["dry,", "shared,", "deep,east"], /no match for 2 of 3/],
  [["--distance", "5", "--keep", "nearest"], ["dry,east", "shared,west", "deep,east"], /^$/],
])("joins a table on standard input with %j", (flags, rows, note) => {
  const { status, out, err } = planimeter(["join", "-", zones(), ...flags], WELLS);
  expect({ status, err }).toEqual({ status: 0, err: expect.stringMatching(note) });
  const cells = out
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replace(/^[^,]*,/, ""));
  expect(cells).toEqual(["name,zone", ...rows]);
});

it("loses no value where names clash, and gives each name one meaning", () => {
  const a = collection(feature([1, 1], { Name: "a" }), feature([1, 1], { kind: "late" }), feature(null, {}));
  const b = file("b.geojson", collection(feature([1, 1], { name: "b", joined_name: "c", kind: 0 }, 7)));
  const { out, err } = planimeter(["join", "-", b], a);
  const added = { joined_id: 7, joined_joined_name: "b", joined_name: "c", kind: 0 };
  expect(propertiesIn(out)).toEqual([
    { Name: "a", ...added },
    { input_kind: "late", ...added },
    { joined_id: null, joined_joined_name: null, joined_name: null, kind: null },
  ]);
  expect(err).toMatch(/second is "joined_joined_name"[\s\S]*first is "input_kind"/);
});

it("ignores letter case in a clash that shows late", () => {
  const a = collection(feature([1, 1], {}), feature([1, 1], { ZONE: "own" }));
  const { out, err } = planimeter(["join", "-", zones()], a);
  expect(propertiesIn(out)).toEqual([{ zone: "west" }, { input_ZONE: "own", zone: "west" }]);
  expect(err).toMatch(/first is "input_ZONE"/);
});

it.each([
  [{ id: "code" }, [], { joined_id: 7, id: "code" }],
  [{ id: 7 }, [], { id: 7 }],
  [{ joined_id: "earlier" }, [], { joined_joined_id: 7, joined_id: "earlier" }],
  [{ id: "code" }, ["--prefix", "b_"], { joined_b_id: 7, b_id: "code" }],
  [{ ID: "code" }, ["--prefix", "b_"], { joined_b_id: 7, b_ID: "code" }],
])("keeps the id of a feature that has the properties %j, with %j", (properties, flags, added) => {
  const b = file("b.geojson", collection(feature([1, 1], properties, 7)));
  expect(propertiesIn(planimeter(["join", "POINT (1 1)", b, ...flags]).out)).toEqual([added]);
});

it.each(["x,y,zone\n", "x,y,zone\n,,nowhere\n"])("adds the columns of %j, though nothing can match", (table) => {
  expect(propertiesIn(planimeter(["join", "POINT (1 1)", file("b.csv", table)]).out)).toEqual([{ zone: null }]);
});

it("measures in metres, and writes GeoJSON where the input's format has no properties", () => {
  const shops = file("shops.csv", "lon,lat,name\n10,60.0012,north\n10.002,60,east\n10.01,60,far\n");
  const flags = ["--distance", "200", "--geodesic", "--keep", "nearest", "--prefix", "shop_"];
  expect(propertiesIn(planimeter(["join", "POINT (10 60)", shops, ...flags]).out)).toEqual([{ shop_name: "east" }]);
});

it.each([
  [["--predicate", "within", "--distance", "1"], /--distance goes only with intersects and disjoint/],
  [["--predicate", "covered-by", "--geodesic"], /--geodesic goes only with/],
  [["--keep", "nearest"], /needs a --distance/],
])("refuses %j", (flags, message) => {
  expect(planimeter(["join", "POINT (1 1)", zones(), ...flags])).toMatchObject({
    status: 2,
    err: expect.stringMatching(message),
  });
});
