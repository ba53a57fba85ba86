import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { readGeoRSS } from "../src/georss/functions.js";
import { readGeoRSSFeatures } from "../src/georss/reader.js";

const feed = (content) => `<feed><entry>${content}</entry></feed>`;

test.each([
  ["<georss:point>2,1</georss:point><georss:elev>3</georss:elev>", "POINT Z (1 2 3)"],
  ["<georss:point>2 1</georss:point><georss:elev>NaN</georss:elev>", "POINT (1 2)"],
  ["<georss:line>2 1, 4 3</georss:line>", "LINESTRING (1 2, 3 4)"],
  ["<georss:polygon>0 0 0 9 9 9 0 0</georss:polygon>", "POLYGON ((0 0, 9 0, 9 9, 0 0))"],
  ["<georss:box>50 4 51 6</georss:box>", "POLYGON ((4 50, 6 50, 6 51, 4 51, 4 50))"],
  [
    "<georss:box>0 170 1 -170</georss:box>",
    "MULTIPOLYGON (((170 0, 180 0, 180 1, 170 1, 170 0)), ((-180 0, -170 0, -170 1, -180 1, -180 0)))",
  ],
  ["<georss:where><gml:Point><gml:pos>2 1</gml:pos></gml:Point></georss:where>", "POINT (1 2)"],
  ["<geo:lat>2</geo:lat><geo:long>1</geo:long>", "POINT (1 2)"],
  ["<geo:Point><geo:lat>2</geo:lat><geo:long>1</geo:long></geo:Point>", "POINT (1 2)"],
])("reads %s", (text, wkt) => expect(String(readGeoRSS(feed(text)))).toBe(wkt));

test.each([
  ["<georss:line>1 2 3</georss:line>", /multiple of 2/],
  ["<georss:circle>1 2 3</georss:circle>", /<georss:circle>/],
  ["<geo:lat>2</geo:lat>", /only one/],
])("refuses %s", (text, message) => expect(thrownBy(() => readGeoRSS(feed(text))).message).toMatch(message));

test("an entry's elements become properties", () => {
  const entry =
    '<id>a</id><title>t</title><summary>s</summary><updated>u</updated><link href="l"/><x:title>x</x:title>';
  const properties = { name: "t", description: "s", time: "u", link: "l", title: "x" };
  expect(readGeoRSSFeatures(feed(entry))).toEqual([{ geometry: null, id: "a", properties }]);
});

test("a feed with a place is a feature, and the details of any other are said to be left out", () => {
  const [title, place, entry] = [
    "<title>t</title>",
    "<georss:point>2 1</georss:point>",
    "<entry><title>e</title></entry>",
  ];
  const read = (content) => {
    const losses = [];
    const features = readGeoRSSFeatures(`<feed>${content}</feed>`, { onLoss: (message) => losses.push(message) });
    return [features.map(({ properties }) => properties.name).join(), losses.length];
  };
  expect([title + place + entry, title + entry + place, title + entry].map(read)).toEqual([
    ["t,e", 0],
    ["e,t", 0],
    ["e", 1],
  ]);
});
