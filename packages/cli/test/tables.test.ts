import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file } = workspace();
const convert = (content, ...options) =>
  planimeter(["convert", file("in.csv", content), "--to", "geojsonl", ...options]);
const rowsOf = ({ out }) =>
  out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .map(({ geometry, properties }) => [geometry?.coordinates, properties]);

describe("a table as it is really saved", () => {
  const clean = "name,lon,lat\nCafé €,4.5,52.25\n";
  it.each([
    ["clean", clean],
    ["a byte-order mark, CRLF and blank rows", "\ufeffname,lon,lat\r\n\r\n,,\r\nCafé €,4.5,52.25\r\n"],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le")],
    ["Windows-1252", Buffer.from(clean.replace("€", "\x80"), "latin1")],
    ["a title", `Stops, "as of" May\n\n${clean}`],
    ["semicolons and decimal commas", "name;Longitude;LATITUDE\nCafé €;4,5;52,25"],
    ["quoted decimal commas", 'name, Lon (deg) , Lat (deg),\nCafé €,"4,5","52,25",'],
    ["a space after each comma", "lon, lat, name\n4.5, 52.25, Café €"],
    ["a separator hint", "sep=|\nname|x|y\nCafé €|4.5|52.25"],
    ["a WKT column of any name", "name,where\nCafé €,point(4.5 52.25)"],
    ["a hex column", "name,geom\nCafé €,010100000000000000000012400000000000204A40"],
  ])("%s", (_, content) => {
    expect(rowsOf(convert(content))).toEqual([[[4.5, 52.25], { name: "Café €" }]]);
  });

  it("is recognised on standard input, and with one unquoted column", () => {
    expect(planimeter(["convert"], clean).out).toBe("POINT (4.5 52.25)\n");
    expect(planimeter(["convert"], "WKT\nLINESTRING (0 0, 1 1)\n").out).toBe("LINESTRING (0 0, 1 1)\n");
    expect(
      planimeter(["convert"], 'POINT (1 2),a\n"LINESTRING (0 0, 1 1)",b\n'.replace("POINT (1 2)", '"POINT (1 2)"')).out,
    ).toBe("POINT (1 2)\nLINESTRING (0 0, 1 1)\n");
  });
});

it.each([
  ["x,y,lon,lat\n1,2,3,4", /"x", "lon" could be X: choose with --x-column/],
  ['x,y\n"1,234",2', /line 2: "1,234" in column "x" could be a decimal or thousands/],
  ["x;y\n1,5;2\n1.234;2", /line 3: "1.234" in column "x" could be/],
  ["a,b\n1,2", /expected a header with a WKT column.*found "a", "b"/],
  ['note,x,y\n"two\nlines",1,2\nbad,1,oops', /in.csv: line 4: expected a number in column "y", found "oops"/],
  ["name,x,y\na,1,2\nThe end", /line 3: expected 3 cells, found 1/],
  [Buffer.concat([Buffer.from("n,x,y\néèü"), Buffer.from("\xff,1,2", "latin1")]), /not all of it is utf-8/],
  ["x,y\n1,5,2,5", /line 2: expected 2 cells, found 4/],
  ['x,y,note\n1,2,"never closed\n3,4,a', /line 2 or later: a quoted cell is never closed/],
])("refuses %j", (content, message) => {
  expect(convert(content)).toMatchObject({ status: 1, err: expect.stringMatching(message) });
});

it("takes columns and the decimal mark by option", () => {
  const result = convert(
    'E,N,h\n"1,234","5,678",9',
    "--x-column",
    "e",
    "--y-column",
    "N",
    "--z-column",
    "h",
    "--decimal",
    "point",
  );
  expect(rowsOf(result)).toEqual([[[1234, 5678, 9], {}]]);
});

it("joins rows into lines and polygons", () => {
  expect(rowsOf(convert("trip,t,x,y\na,1,0,0\na,2,1,1\nb,3,5,5\nb,3,6,6", "--line-id", "trip"))).toEqual([
    [
      [
        [0, 0],
        [1, 1],
      ],
      { trip: "a", t: ["1", "2"], coordinateProperties: { t: ["1", "2"] } },
    ],
    [
      [
        [5, 5],
        [6, 6],
      ],
      { trip: "b", t: "3" },
    ],
  ]);
  const rings = "r,x,y\n1,0,0\n1,9,0\n1,0,9\n2,1,1\n2,2,1\n2,1,2";
  expect(planimeter(["convert", "--ring-id", "r"], rings).out).toBe(
    "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))\n",
  );
});

it("writes text that a spreadsheet will not run, and reads it back unchanged", () => {
  const properties = { "=name": "=1+1", b: "@x", c: "-5", d: "'=quoted", e: 'a "b",\nc' };
  const feature = JSON.stringify({ type: "Feature", properties, geometry: { type: "Point", coordinates: [1, 2] } });
  const { out } = planimeter(["convert", feature, "--to", "csv"]);
  expect(out).toBe(`WKT,'=name,b,c,d,e\nPOINT (1 2),'=1+1,'@x,-5,''=quoted,"a ""b"",\nc"\n`);
  expect(rowsOf(convert(out))).toEqual([[[1, 2], properties]]);
});

it("gives a column to a property that only a late feature has", () => {
  const line = (properties) =>
    `${JSON.stringify({ type: "Feature", properties, geometry: { type: "Point", coordinates: [1, 2] } })}\n`;
  const rows = planimeter(["convert", "--to", "csv", "--xy"], line({ a: 1 }).repeat(5000) + line({ b: 2 }))
    .out.trim()
    .split("\n");
  expect([rows.length, rows[0], rows[1], rows.at(-1)]).toEqual([5002, "x,y,a,b", "1,2,1,", "1,2,,2"]);
});

it("takes the order of rows, the style of angles and the order of a pair by option", () => {
  const run = (table, ...options) => planimeter(["convert", ...options], table).out;
  expect(run("n,x,y\n10,2,0\n9,1,0\n", "--order-by", "n")).toBe("LINESTRING (1 0, 2 0)\n");
  expect(run("lat,lon\n5230,1315\n", "--angles", "ddmm")).toBe("POINT (13.25 52.5)\n");
  expect(run("id;location\na;52.5, 13.25\n", "--pair-order", "lat-lon")).toBe("POINT (13.25 52.5)\n");
});

it("has a column for values that vary only along a late line", () => {
  const { out } = planimeter(
    ["convert", "--line-id", "id", "--to", "csv"],
    "id,v,x,y\na,1,0,0\na,1,1,1\nb,1,0,0\nb,2,1,1",
  );
  expect(out.split("\n", 2)).toEqual(["WKT,id,v,coordinateProperties", '"LINESTRING (0 0, 1 1)",a,1,']);
});
