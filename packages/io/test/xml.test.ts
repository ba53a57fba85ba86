import * as P from "@planimeter/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyOrdinate, geometries } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { ParseError } from "../src/common/parse-error.js";
import * as XML from "../src/index.js";
import { contentOf, fault } from "../src/xml/element.js";
import { escapeXML } from "../src/xml/escape.js";
import { decodeName, encodeName } from "../src/xml/names.js";
import { parseXML, XMLParser } from "../src/xml/parse.js";
import { detectXMLFormat } from "../src/xml-formats/detect.js";
import { readXMLFeatures, xmlEncoder } from "../src/xml-formats/documents.js";
import { formatOfRoot } from "../src/xml-formats/root-format.js";

function write(features, format, options = {}) {
  const encoder = xmlEncoder(format, options);
  return [...features.map((feature) => encoder.write({ properties: {}, ...feature })), ...encoder.end()].join("");
}

const anyText = fc.string({ unit: fc.oneof(fc.constantFrom(..."<>&\"' \t\r\n]_x0é😀"), fc.string({ minLength: 1 })) });

const outline = (e) => [e.tag, e.attributes, e.text, e.offset, contentOf(e), e.children.map(outline)];

function parseInChunks(text, size, take?) {
  const parser = new XMLParser("kml", take);
  for (let at = 0; at < text.length; at += size) parser.write(text.slice(at, at + size));
  return parser.end();
}

test.each([
  ["<?xml version=1?><!doctype a><a><!-- - -- --->x<!---->]]></a>", "x]]>"],
  ["<a b='\r\n&#10;'>x<b c='>'/>\r\n<b>z</b>&#13;😀</a>", "x\n\r😀"],
  ["<a>&lt;&#233;&#x1F600;&amp;amp;</a>", "<é😀&amp;"],
  ["\ufeff \n<?xml version='1.0'?><!-- c --><a b = '>'>x<!-- <b> -->y<?p ?></a><!-- c -->\n", "xy"],
  ["<a><![CDATA[<b>&amp;]]>\r\n</a>", "<b>&amp;\n"],
  [`<!DOCTYPE a [<!-- it's --><!ENTITY e "]>"><!ENTITY f SYSTEM "f.txt">]><a>&e;&f;</a>`, "&e;&f;"],
  ["<höhe größe='1'>ü</höhe >", "ü"],
])("reads %j", (text, content) => {
  const root = parseXML(text, "kml");
  expect(root.text).toBe(content);
  for (let size = 1; size < text.length; size++) expect(outline(parseInChunks(text, size))).toEqual(outline(root));
});

test.each([
  ["", 1, 1],
  ["<a>\n <b></a>", 2, 5],
  ["<a/>\nx", 2, 1],
  ["<a/><b/>", 1, 5],
  ["<a/></a>", 1, 5],
  ["<a/><![CDATA[x]]>", 1, 5],
  ["<ä></ö>", 1, 4],
  ["<a b=1/>", 1, 6],
  ["<a b/>", 1, 5],
  ["<a b='1'c='2'/>", 1, 9],
  ["<a b='1' b='2'/>", 1, 10],
  ["<a b='<'/>", 1, 7],
  ["<a>x & y</a>", 1, 6],
  ["<a>&nbsp;</a>", 1, 4],
  ["<a>&#0;</a>", 1, 4],
  ["<a>\x01</a>", 1, 4],
  ["<a><!b></a>", 1, 4],
  ["<a>1 < 2</a>", 1, 7],
  ["<a b='1><c/></a>", 1, 9],
  ["<a b c='1'/>", 1, 6],
  ["<a / >", 1, 4],
  ["<a></a b>", 1, 8],
  ["<a></ a>", 1, 4],
  ["<a/><!-- c", 1, 11],
  ["<a><!--><b/><!-- c --></a>", 1, 4],
  ["<a><?><b/><?p?></a>", 1, 4],
  ["<a><!-- --!><b/> --></a>", 1, 4],
])("refuses %j", (text, line, column) => {
  expect(thrownBy(() => parseXML(text, "kml"))).toMatchObject({ name: "ParseError", line, column });
  expect(thrownBy(() => parseInChunks(text, 1))).toMatchObject({ name: "ParseError", line, column });
});

describe("taking elements as they close", () => {
  const text = "<a>\r\n <f><p>x<i>1</i></p> <p/>\r\n  <n/><p>y</p ></f>\n</a>";

  test.each([1, 7, text.length])("each keeps its markup and position, in chunks of %i", (size) => {
    const taken = [];
    const root = parseInChunks(text, size, (element, ancestors) => {
      if (element.name === "p") taken.push({ element, path: ancestors.map(({ name }) => name).join("/") });
      return element.name === "p";
    });
    const seen = taken.map(({ element, path }) => {
      const { line, column } = fault(element, "");
      return [path, contentOf(element), line, column];
    });
    expect(seen).toEqual([
      ["a/f", "x<i>1</i>", 2, 5],
      ["a/f", "", 2, 22],
      ["a/f", "y", 3, 7],
    ]);
    expect(root.children[0].children.map(({ name }) => name)).toEqual(["n"]);
  });

  test("one is offered before the document ends, and later errors count from its start", () => {
    const names = [];
    const parser = new XMLParser("kml", ({ name }) => names.push(name) > 0);
    parser.write("<document>\n<p/><q></q>");
    expect(names).toEqual(["p", "q"]);
    expect(thrownBy(() => parser.write("&</document>"))).toMatchObject({ offset: 22, line: 2, column: 12 });
  });
});

test("depth is limited, above what the deepest collection needs", () => {
  expect(thrownBy(() => parseXML("<a>".repeat(100_000), "kml")).code).toBe("LIMIT_EXCEEDED");
  let deep = P.lineString([], { srid: 4326 });
  for (let i = 0; i < 256; i++) deep = P.geometryCollection([deep]);
  expect(XML.readGML(XML.writeGML(deep))).toEqual(deep);
});

test("text and names survive", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const root = parseXML(
        `<${encodeName(text)} a="${escapeXML(text)}">${escapeXML(text)}</${encodeName(text)}>`,
        "kml",
      );
      expect([decodeName(root.tag), root.attributes.get("a"), root.text]).toEqual([text, text, text]);
    }),
  );
  for (const name of ["_x_", "_x0041_", "_x0041 ", "\ud800"]) expect(decodeName(encodeName(name))).toBe(name);
  expect(escapeXML("\0\ud800😀\uffff")).toBe("\ufffd\ufffd😀\ufffd");
});

test.each([
  ["<Point><coordinates>1,2</coordinates></Point>", "kml"],
  ["<Folder><Placemark/></Folder>", "kml"],
  ["<gx:Track/>", "kml"],
  ["<WPT lat='1' lon='2'/>", "gpx"],
  ["<georss:point>1 2</georss:point>", "georss"],
  ["<polygon>1 2</polygon>", "georss"],
  ["<gml:Polygon/>", "gml"],
  ["<Point><pos>1 2</pos></Point>", "gml"],
  ["<g:Point xmlns:g='http://www.opengis.net/gml'/>", "gml"],
  ["<road><shape><gml:Point/></shape></road>", "gml"],
])("detects %s", (text, format) => expect(detectXMLFormat(text)).toBe(format));

test.each([
  ["<?xml version='1.0'?><gpx version='1.1'><wpt", "gpx"],
  [`<Document id="xmlns='/gml'" XMLNS = 'http://www.opengis.net/kml/2.2'>`, "kml"],
  ["<Point><pos>1 2</pos></Point>", undefined],
  ["<gpx version=1.1>", undefined],
])("the root's tag in %s settles %s", (text, format) => expect(formatOfRoot(text)).toBe(format));

test("names an unknown root", () => {
  const error = thrownBy(() => detectXMLFormat("<svg><polygon/></svg>"));
  expect([error.code, error.reason]).toEqual(["UNKNOWN_FORMAT", "expected KML, GPX, GeoRSS or GML, found <svg>"]);
});

const flat = (g) => g.withLayout(g.hasZ && !g.isEmpty ? "XYZ" : "XY").withSRID(4326);
const membersOf = (g) => (g.type === "GeometryCollection" ? g.geometries.flatMap(membersOf) : [g]);
/** KML has one kind of collection. */
function asKML(g) {
  if (!g.geometries) return g;
  const members = g.geometries.map(asKML);
  const types = [...new Set(members.map(({ type }) => type))];
  const multi = { Point: P.multiPoint, LineString: P.multiLineString, Polygon: P.multiPolygon }[types.join()];
  return (multi ?? P.geometryCollection)(members, { layout: g.layout, srid: 4326 });
}

test("geometries survive KML, GeoRSS and GML", () => {
  // The sign of zero is not written.
  const ordinate = anyOrdinate.map((value) => value + 0);
  fc.assert(
    fc.property(geometries(ordinate.map((value) => (value % 90) + 0)), (g) => {
      expect(XML.readKML(XML.writeKML(g))).toEqual(asKML(flat(g)));
      const items = readXMLFeatures(XML.writeGeoRSS(g), "georss").flatMap(({ geometry }) => geometry ?? []);
      expect(items).toEqual(membersOf(g).map(flat));
    }),
  );
  fc.assert(
    fc.property(geometries(ordinate), fc.constantFrom(0, 4326, 3035, 3857), (g, srid) => {
      expect(XML.readGML(XML.writeGML(g.withSRID(srid)))).toEqual(flat(g).withSRID(srid));
    }),
  );
});

test("every vertex survives GPX", () => {
  const vertices = (g) =>
    g
      .toCoordinates()
      .map(({ x, y, z }) => `${x} ${y} ${z}`)
      .sort();
  fc.assert(
    fc.property(geometries(fc.double({ min: -90, max: 90, noNaN: true })), (g) => {
      const text = XML.writeGPX(g);
      expect(text).not.toMatch(/\de[+-]/);
      expect(vertices(XML.readGPX(text))).toEqual(vertices(g));
    }),
  );
});

describe.each(["kml", "gpx", "georss", "gml"])("%s", (format) => {
  const here = P.point([3, 4], { srid: 4326 });
  const line = P.lineString(
    [
      [1, 2, 3],
      [4, 5, Number.NaN],
    ],
    { srid: 4326 },
  );
  const features = [
    { geometry: here, properties: { name: "a & b", description: "<i>é</i>", code: "007", nothing: null } },
    { geometry: line, properties: {} },
    { geometry: null, properties: { name: "nowhere" } },
  ];
  const sample = write(features, format);

  test("keeps features", () => {
    expect(detectXMLFormat(sample)).toBe(format);
    expect(readXMLFeatures(sample, format)).toEqual(features);
    expect(readXMLFeatures(write([], format), format)).toEqual([]);
  });

  test("keeps any property", () => {
    const awkward = "__proto__ name Name desc title id link time times ele point lat where boundedBy geometryProperty";
    const names = fc.oneof(anyText, fc.constantFrom(...awkward.split(" ")));
    fc.assert(
      fc.property(fc.array(fc.tuple(names, anyText)), (entries) => {
        const properties = Object.fromEntries(entries);
        const [read] = readXMLFeatures(write([{ geometry: here, properties }], format), format);
        // With no other name, Name becomes the label too.
        const isLabel = Object.hasOwn(properties, "Name") && !Object.hasOwn(properties, "name") && format !== "gml";
        const expected = isLabel ? [...entries, ["name", properties.Name]] : entries;
        expect(new Map(Object.entries(read.properties))).toEqual(new Map(expected));
        expect(read.geometry).toEqual(here);
      }),
    );
  });

  test("writes other values as text, and rounds", () => {
    const feature = { geometry: P.point([1 / 3, 2]), properties: { n: 5n, list: [1], gone: undefined }, id: "7 b" };
    const [read] = readXMLFeatures(write([feature], format, { decimals: 2 }), format);
    expect([read.geometry.x, { id: read.id, ...read.properties }]).toEqual([0.33, { n: "5", list: "[1]", id: "7 b" }]);
  });

  test("goes on after a refusal", () => {
    const encoder = xmlEncoder(format, {});
    const refusal = (geometry) => thrownBy(() => encoder.write({ geometry, properties: {} }));
    expect(refusal(P.geometryCollection([line, P.point([Number.NaN, 1])])).code).toBe("NON_FINITE");
    if (format !== "gml") expect(refusal(here.withSRID(3857)).message).toMatch(/reproject/);
    expect([...features.map((feature) => encoder.write(feature)), ...encoder.end()].join("")).toBe(sample);
  });

  test("refuses every truncation, and another root", () => {
    for (let end = 0; end < sample.trimEnd().length; end++) {
      expect(() => readXMLFeatures(sample.slice(0, end), format)).toThrow(ParseError);
    }
    expect(() => readXMLFeatures("<html/>", format)).toThrow(/found <html>/);
  });

  test("reads or refuses damaged input", () => {
    const edit = fc.tuple(fc.nat(sample.length), fc.nat(12), fc.constantFrom("", ..."<>/&\"' ,-e1é", "<!--", "<a/>"));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
        const text = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), sample);
        try {
          readXMLFeatures(text, detectXMLFormat(text));
        } catch (error) {
          expect(error).toBeInstanceOf(ParseError);
          expect(error.line).toBeGreaterThan(0);
        }
      }),
      { numRuns: 1500 },
    );
  });
});
