// Systems by code and by definition. test/gdal compares the whole register with GDAL.
import { point } from "@planimeter/core";
import { reproject, reprojection } from "@planimeter/geodesy";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { epsgCodeOf, epsgSystem } from "../src/projection/epsg.js";

const xyOf = ({ x, y }) => [x, y];
const moved = (xy, from, to, options = {}) => xyOf(reproject(point(xy), to, { from, ...options }));
const near = (xy, digits) => xy.map((value) => expect.closeTo(value, digits));

const SWISS_PRJ =
  'PROJCS["Swiss",GEOGCS["GCS_CH1903+",DATUM["D_CH1903+",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["False_Easting",2600000.0],PARAMETER["False_Northing",1200000.0],PARAMETER["Scale_Factor",1.0],PARAMETER["Azimuth",90.0],PARAMETER["Longitude_Of_Center",7.439583333333333],PARAMETER["Latitude_Of_Center",46.95240555555556],UNIT["Meter",1.0]]';
const UTM_WKT2 = `PROJCRS["mine",
  BASEGEOGCRS["ETRS89", DATUM["ETRS89", ELLIPSOID["GRS 1980", 6378137, 298.257222101]]],
  CONVERSION["", METHOD["Transverse Mercator"], PARAMETER["Longitude of natural origin", 10, ANGLEUNIT["grad", 0.015707963267949]],
    PARAMETER["Scale factor at natural origin", 0.9996], PARAMETER["False easting", 500, LENGTHUNIT["kilometre", 1000]]],
  CS[Cartesian, 2], AXIS["(E)", east], AXIS["(N)", north], LENGTHUNIT["metre", 1]]`;
const withShift = (numbers) => SWISS_PRJ.replace("299.1528128]", `299.1528128],TOWGS84[${numbers}]`);

describe("by code", () => {
  // GDAL 3.6's answers.
  test.each([
    [27700, [-3.2, 55.95], [325160.297, 673646.563]],
    [2056, [9.5, 46.5], [2758223.1, 1151932.435]],
    [28992, [6.5, 53.2], [229361.515, 579835.901]],
    [3413, [-50, 72], [-171299.441, -1957961.57]],
    [2053, [28.2, -26.1], [80027.844, 2888159.253]],
    [2263, [-73.9, 40.8], [1011936.485, 230754.368]],
    [5513, [14.4, 50.1], [1041424.275, 744125.863]],
    [29873, [115, 5], [589787.09, 553508.693]],
    [26714, [-98, 35], [591285.501, 3873292.885]],
  ])("%d", (code, place, xy) => {
    expect(moved(place, 4326, code)).toEqual(near(xy, 2));
    expect(moved(xy, `EPSG:${code}`, "urn:ogc:def:crs:OGC:1.3:CRS84")).toEqual(near(place, 6));
  });

  test("a westing grows to the west from its false origin", () => {
    const [x, y] = moved([-20, 64], 4657, "+proj=lcc +lat_0=65 +lat_1=65 +lon_0=-19.022125 +a=6377019.27 +rf=300");
    expect(moved([-20, 64], 4657, 3052)).toEqual(near([-x, y], 3));
    const [east, north] = moved([-20, 64], 4658, "+proj=lcc +lat_0=65 +lat_1=65 +lon_0=-18 +ellps=intl");
    expect(moved([-20, 64], 4658, 3053)).toEqual(near([500_000 - east, 500_000 + north], 3));
  });

  test("modified Krovak is plain Krovak from a false origin, corrected by decimetres", () => {
    const [x, y] = moved([16.85, 50.2], 4156, 5514);
    const [u, v] = moved([16.85, 50.2], 5228, 5516);
    expect(Math.hypot(u + 5e6 - x, v + 5e6 - y)).toSatisfy((metres) => metres > 0.01 && metres < 1);
  });

  test("two datums use the shift that the register has for the pair", () => {
    const [before, after] = [[334_000, 6_252_000], moved([334_000, 6_252_000], 28356, 7856)];
    expect(Math.hypot(after[0] - before[0], after[1] - before[1])).toBeCloseTo(1.5, 1);
  });

  test.each([
    [-20037508.3428, -180],
    [20037508.35, 180],
    [20037508.342789244 + 111319.49079327357, -179],
  ])("Web Mercator's X of %d is longitude %d", (x, longitude) => {
    expect(moved([x, 20037508.3428], 3857, 4326)).toEqual(near([longitude, 85.05112878], 8));
  });

  test("a compound system keeps its code, but heights are not converted", () => {
    expect(reproject(point([5, 52, 3], { srid: 4326 }), 7415)).toMatchObject({ srid: 7415, z: 3 });
    expect(thrownBy(() => moved([5, 52, 3], 4979, 7415)).message).toMatch(/ellipsoidal height .* NAP height/);
  });
});

describe("by definition", () => {
  test.each([
    ["a .prj file", SWISS_PRJ, 2056],
    ["with a mark, line ends and padding", `\uFEFF${SWISS_PRJ.replaceAll("],", "],\r\n  ")}\r\n\0`, 2056],
    ["in round brackets and lower case", SWISS_PRJ.replaceAll("[", "(").replaceAll("]", ")").toLowerCase(), 2056],
    ["WKT 2 in mixed units", UTM_WKT2, 25832],
    ["PROJJSON", JSON.stringify(epsgSystem(2263).projJSON), 2263],
    ["Paris and grads", epsgSystem(27572).esriWKT.replace("D_Nouvelle_Triangulation_Francaise_Paris", "D_NTF"), 27572],
    ["Web Mercator with no extension", epsgSystem(3857).wkt1.replace(/EXTENSION\[.*?\],/, ""), 3857],
    ["a twin, by ESRI's name", epsgSystem(31467).esriWKT, 31467],
    ["a wrong code", epsgSystem(32632).wkt1.replace('"32632"', '"32633"'), 32632],
  ])("%s", (_, text, code) => {
    const place = point([8, 47], { srid: 4326 });
    const result = reproject(place, text);
    expect([result.srid, epsgCodeOf(text)]).toEqual([code, code]);
    expect(xyOf(result)).toEqual(near(xyOf(reproject(place, code)), 3));
  });

  test("an edited definition is followed, and loses its code", () => {
    const edited = epsgSystem(32631).wkt1.replace("500000", "400000");
    expect(reproject(point([500_000, 0], { srid: 32631 }), edited)).toMatchObject({
      x: expect.closeTo(400_000),
      srid: 0,
    });
  });

  test("a stated shift overrides the register's, in each notation", () => {
    const metres = ["X", "Y", "Z"].map((axis, i) => `PARAMETER["${axis}-axis translation",${100 * i}]`);
    const bound = `BOUNDCRS[SOURCECRS[${UTM_WKT2}],TARGETCRS[GEOGCRS["WGS 84",DATUM["WGS 84",ELLIPSOID["",6378137,298.257223563]],CS[ellipsoidal,2]]],
      ABRIDGEDTRANSFORMATION["",METHOD["Coordinate Frame rotation"],${metres},PARAMETER["Z-axis rotation",2],PARAMETER["Scale difference",1.000003]]]`;
    const string = "+proj=utm +zone=32 +ellps=GRS80 +towgs84=0,100,200,0,0,-2,3";
    expect(moved([8, 47], 4326, bound)).toEqual(near(moved([8, 47], 4326, string), 4));
    const [x, y] = moved([8, 47], 4326, 2056);
    const [u, v] = moved([8, 47], 4326, withShift("674.374,15.056,505.346"));
    expect(Math.hypot(u - x, v - y)).toBeCloseTo(100 * Math.cos((47 * Math.PI) / 180), 0);
  });

  test.each([
    [SWISS_PRJ.replace("Hotine_Oblique_Mercator_Azimuth_Center", "Winkel_Tripel"), /method "Winkel_Tripel"/],
    [SWISS_PRJ.replace("Scale_Factor", "Stretch"), /parameter "Stretch"/],
    [SWISS_PRJ.replace("Scale_Factor", "Standard_Parallel_2"), /takes no parameter Standard_Parallel_2/],
    [SWISS_PRJ.replace('PARAMETER["Azimuth",90.0],', ""), /needs the parameter Azimuth/],
    [SWISS_PRJ.replace('"Meter",1.0', '"Cubit",0'), /unit "Cubit"/],
    [SWISS_PRJ.replace("6377397.155", "-1"), /ellipsoid "Bessel_1841"/],
    [SWISS_PRJ.replace("D_CH1903+", "D_Atlantis"), /datum D_Atlantis/],
    [SWISS_PRJ.replace("6377397.155", "6378388"), /datum D_CH1903\+/],
    [SWISS_PRJ.replace("PROJECTION", "TWIST[1],PROJECTION"), /"TWIST"/],
    [SWISS_PRJ.slice(0, -1), /ends before/],
    [SWISS_PRJ.replace("2600000.0", "2 600 000"), /"600" at character \d+/],
    [withShift("1,2"), /3 or 7/],
    ['LOCAL_CS["site",UNIT["metre",1]]', /"LOCAL_CS"/],
    ['{"type":"EngineeringCRS"}', /"EngineeringCRS"/],
    ['{"type":"ProjectedCRS"', /JSON/],
    ["A[".repeat(9999), /nested/],
    [22700, /EPSG:22700.*Near-Conformal/],
    [4978, /EPSG:4978 is not a geographic or projected/],
    ["+proj=utm +zone=33 +units=feet", /units=feet/],
    ["+proj=utm +zone=33 +ellps=bessell", /ellipsoid "bessell"/],
    ["+proj=utm +zone=33 +datum=ED1950", /datum "ED1950"/],
    ["+proj=utm +zone=33 +sooth", /\+sooth/],
    ["+proj=utm +zone=61", /zone/],
    ["+proj=utm +zone=33 +x_0=1", /x_0/],
    ["+proj=tmerc +zone=33", /\+zone/],
    ["+proj=tmerc +lat_ts=30", /lat_ts/],
    ["+proj=tmerc +k=0,9996", /k_0/],
    ["+proj=tmerc +lon_0=9d30", /"9d30"/],
    ["+proj=tmerc +pm=atlantis", /"atlantis"/],
    ["+proj=tmerc +ellps=airy", /ellipsoid airy/],
    ["+proj=lcc +lat_1=30 +lat_2=-30", /opposite/],
    ["+proj=krovak +ellps=GRS80", /Bessel/],
  ])("refusal %# names its cause", (definition, message) => {
    const error = thrownBy(() => reprojection(definition, { from: 4326 }));
    expect(error).toMatchObject({ code: "UNKNOWN_CRS", message: expect.stringMatching(message) });
  });

  test("what has no code gives none", () => {
    const texts = ["", "PROJCS[", "+proj=merc", SWISS_PRJ.replace("2600000", "7"), { type: "EngineeringCRS" }];
    expect(texts.map(epsgCodeOf)).toEqual(texts.map(() => undefined));
    expect(epsgSystem(99999)).toBeUndefined();
  });
});

describe("where no datum shift is known", () => {
  test("it is said, and done only if asked", () => {
    expect(thrownBy(() => moved([117, 30], 4326, 2384)).message).toMatch(/Xian 1980.*allowUnknownShift/);
    expect(moved([117, 30], 4326, 2384, { allowUnknownShift: true })).toEqual(moved([117, 30], 4610, 2384));
  });

  test("a shift for one part of a datum's area is not used far from it", () => {
    const error = thrownBy(() => moved([127, 50], 4214, 4326));
    expect(error).toMatchObject({
      code: "TRANSFORM_FAILED",
      message: expect.stringMatching(/\(127, 50\).*Beijing 1954/),
    });
    expect(moved([127, 50], 4214, 4326, { allowUnknownShift: true })).toEqual(near([127, 50], 2));
  });
});
