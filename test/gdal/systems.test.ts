// The whole EPSG register against GDAL. The counts here are those in docs/reprojection.md.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { GeometryError, point } from "@planimeter/core";
import { reproject } from "@planimeter/geodesy";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "#support/examples";
import { epsgCodeOf, epsgSystem } from "../../packages/geodesy/src/projection/epsg.js";

const PATIENCE = 600_000;
const METRES_PER_DEGREE = 111_320;

/** Debian's own Python is the one that has python3-gdal. */
function askGDAL(question, list = []) {
  const options = { input: JSON.stringify(list), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return JSON.parse(execFileSync("/usr/bin/python3", [`${ROOT}test/gdal/systems.py`, question], options));
}

/** X and Y, or the message of a refusal. */
function moved(xy, from, to, options = {}) {
  try {
    const { x, y } = reproject(point(xy), to, { from, ...options });
    return [x, y];
  } catch (error) {
    if (error instanceof GeometryError) return error.message;
    throw error;
  }
}

const isRefusal = (result) => typeof result === "string";
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const metresApart = (system, a, b) => apart(a, b) * system.unit * (system.isGeographic ? METRES_PER_DEGREE : 1);
const codesOf = (systems) => systems.map(({ code }) => code).sort((a, b) => a - b);

describe("the register", { timeout: PATIENCE }, () => {
  let all = [];
  let current = [];
  beforeAll(() => {
    all = askGDAL("register");
    current = all.filter(({ isDeprecated }) => !isDeprecated);
  }, PATIENCE);

  test("every system has GDAL's name, kind and unit", () => {
    const differs = ({ code, name, isGeographic, unit }) => {
      const ours = epsgSystem(code);
      return ours?.name !== name || ours.isGeographic !== isGeographic || Math.abs(ours.unit.size / unit - 1) > 1e-9;
    };
    expect([all.length, codesOf(all.filter(differs))]).toEqual([6749, []]);
  });

  test("every projection is within 5 mm one way and 2 cm the other, or is refused by name", () => {
    const refused = new Set();
    const wrong = all.filter((system) =>
      system.points.some(({ onDatum, projected }) => {
        const xy = moved(onDatum, system.base, system.code, { allowUnknownShift: true });
        if (isRefusal(xy)) refused.add(/the projection/.test(xy) ? system : xy);
        if (isRefusal(xy) || projected === null) return false;
        const [x, y] = moved(projected, system.code, system.base, { allowUnknownShift: true });
        const back = METRES_PER_DEGREE * Math.hypot(((x - onDatum[0] + 540) % 360) - 180, y - onDatum[1]);
        return !(metresApart(system, xy, projected) < 0.005 && back < 0.02);
      }),
    );
    expect(codesOf(wrong)).toEqual([]);
    expect(codesOf([...refused])).toEqual([
      2963, 2985, 2986, 3752, 3973, 3974, 3975, 4087, 5017, 7082, 9311, 22300, 22700, 31300, 32600, 32663, 32700,
    ]);
  });

  test("from WGS 84, at three places in each current system's area", () => {
    const counts = {};
    const far = [];
    for (const system of current) {
      const results = system.points.map(({ place }) => moved(place, 4326, system.code));
      const misses = system.points.flatMap(({ xy }, i) =>
        xy && !isRefusal(results[i]) ? metresApart(system, xy, results[i]) : [],
      );
      const worst = Math.max(...misses);
      const band =
        misses.length > 0 ? [0.1, 1, 5, 25, "more"].find((limit) => !(worst > limit)) : "no answer from GDAL";
      const refusal = results.every(isRefusal) && (/no shift/.test(results[0]) ? "no shift" : "no method");
      counts[refusal || band] = (counts[refusal || band] ?? 0) + 1;
      if (band === "more") far.push(system);
    }
    expect(counts).toEqual({
      0.1: 5311,
      1: 60,
      5: 88,
      25: 41,
      more: 4,
      "no answer from GDAL": 392,
      "no shift": 356,
      "no method": 11,
    });
    // No shift covers these seas round the Aleutians. Ours is that of the islands, and GDAL's that of a far mainland.
    expect(codesOf(far)).toEqual([3370, 3371, 4399, 4400]);
  });

  test.each(["WKT1_ESRI", "WKT1_GDAL", "WKT2_2015", "WKT2_2019", "PROJJSON"])("GDAL's %s is recognised", (notation) => {
    const unrecognised = current.filter(({ code, definitions: { [notation]: text } }) => {
      // A .prj file does not name a compound system.
      const isHorizontalPart = notation === "WKT1_ESRI" && epsgSystem(code).projJSON.type === "CompoundCRS";
      return text && !isHorizontalPart && epsgCodeOf(text) !== code;
    });
    // GDAL's .prj for each of these has lost its axes, or its method, or is word for word that of another system.
    const ambiguous = [3052, 3053, 4087, 8044, 8045, 9754, 9755, 9778, 9779, 9783, 9784, 9895];
    expect(codesOf(unrecognised)).toEqual(notation === "WKT1_ESRI" ? ambiguous : []);
  });

  test("without its code, a definition is recognised by its datum and parameters", () => {
    const sample = current.filter(
      ({ definitions }, i) => i % 7 === 0 && /^(?:PROJCRS|GEOGCRS)/.test(definitions.WKT2_2019),
    );
    const anonymous = (text) => text.replace(/,\s*ID\["EPSG",\d+\]/g, "");
    expect(
      codesOf(sample.filter(({ code, definitions }) => epsgCodeOf(anonymous(definitions.WKT2_2019)) !== code)),
    ).toEqual([]);
  });

  test("GDAL takes our WKT 1 and PROJJSON for the system that they name", () => {
    const differing = (systems, write) => {
      const same = askGDAL(
        "same",
        systems.map((system) => [system.code, write(system)]),
      );
      return systems.filter((_, i) => !same[i]);
    };
    expect(codesOf(differing(current, ({ code }) => JSON.stringify(epsgSystem(code).projJSON)))).toEqual([]);
    // WKT 1 cannot say everything, so ours may fail where GDAL's own does.
    const ours = differing(current, ({ code }) => epsgSystem(code).wkt1);
    expect(codesOf(ours)).toEqual(codesOf(differing(ours, ({ definitions }) => definitions.WKT1_GDAL ?? "")));
  });

  test("GDAL identifies our .prj files wherever it does its own", () => {
    // Its search is slow, so this takes two of each method and unit, and every fortieth system.
    const seen = [];
    const sample = current.filter(({ code, unit, definitions }, i) => {
      const { esriWKT, projJSON } = epsgSystem(code);
      if (!esriWKT || !definitions.WKT1_ESRI || projJSON.type === "CompoundCRS") return false;
      const kind = `${projJSON.conversion?.method.name} ${unit}`;
      return (seen.filter((other) => other === kind).length < 2 && seen.push(kind)) || i % 40 === 0;
    });
    const found = askGDAL(
      "identify",
      sample.flatMap(({ code, definitions }) => [epsgSystem(code).esriWKT, definitions.WKT1_ESRI]),
    );
    expect(
      codesOf(sample.filter(({ code }, i) => !found[2 * i].includes(code) && found[2 * i + 1].includes(code))),
    ).toEqual([]);
  });
});

test("PROJ strings are within a centimetre, and Robinson a foot", { timeout: PATIENCE }, () => {
  const places = [
    [14.2, 48.3],
    [17.5, 50.1],
  ];
  const projections = `
    aea +lat_1=0 +lat_2=60 +lat_0=30 | aea +lat_1=40 | aeqd +lat_0=45 | bonne +lat_1=45 | cass +lat_0=45 | cea | cea +lat_ts=30
    eck6 | eqdc +lat_0=30 +lat_1=40 +lat_2=60 | eqdc +lat_1=50 | eqearth | geos +h=35785831 | geos +h=35785831 +sweep=x
    gnom +lat_0=45 | laea +lat_0=45 | laea +lat_0=90 | laea | lcc +lat_0=45 +lat_1=45 | lcc +lat_1=50 +lat_2=0
    lcc +lat_1=0 +lat_2=50 +lat_0=20 +k_0=0.9 | merc +lat_ts=30 | merc +k=0.9 | mill | laea +lat_0=45 +R_A | moll | ortho +lat_0=45
    omerc +lat_0=45 +lonc=15 +alpha=30 +gamma=10 | omerc +lat_0=45 +lonc=15 +alpha=30 +no_uoff +k=0.9
    omerc +lat_0=45 +lat_1=40 +lon_1=10 +lat_2=50 +lon_2=20 | poly +lat_0=45 | qsc +lat_0=90 | sinu | somerc +lat_0=45 +k_0=0.9
    stere +lat_0=45 +k=0.9 | stere | stere +lat_0=90 +lat_ts=70 | sterea +lat_0=45 +k=0.9 | tmerc +lat_0=45 +k=0.9 | laea +axis=wsu
    tmerc +approx | tpers +lat_0=45 +h=5000000 +tilt=10 +azi=20 | vandg | robin | ob_tran +o_proj=moll +o_lat_p=45 +o_lon_p=-90`;
  const cases = projections
    .trim()
    .split(/\s*[|\n]\s*/)
    .flatMap((projection) =>
      ["+ellps=GRS80", "+R=6371000"].map((shape) => [
        `+proj=longlat ${shape}`,
        `+proj=${projection} ${projection.startsWith("omerc") ? "" : "+lon_0=15"} +x_0=1e+05 +y_0=-2000 +units=us-ft ${shape}`,
        places,
      ]),
    );
  const answers = askGDAL("transform", cases);
  const faults = cases.flatMap(([from, to], i) => {
    const results = places.map((place) => moved(place, from, to));
    const feet = Math.max(...results.map((xy, j) => apart(xy, answers[i][j] ?? [])));
    if (/somerc.*\+R=/.test(to)) return /on a sphere/.test(`${results}`) ? [] : to;
    // Robinson is defined by a table, which each program interpolates in its own way.
    return feet < (to.includes("robin") ? 1 : 0.03) ? [] : `${to}: ${results.find(isRefusal) ?? feet}`;
  });
  expect(faults).toEqual([]);
});

test.each([
  ["BETA2007.gsb", 4314, 4258, [9.17, 50.65]],
  ["ntf_r93.gsb", 4275, 4171, [2.5, 47.81]],
  ["nzgd2kgrid0005.gsb", 4272, 4167, [174.83, -41.29]],
  ["CHENYX06a.gsb", 4149, 4150, [7.6, 47.06]],
])("the grid %s takes %d to %d and back within a millimetre", (name, from, to, place) => {
  const grids = { [name]: readFileSync(`/usr/share/proj/${name}`) };
  const [[expected]] = askGDAL("transform", [[`+proj=longlat +ellps=bessel +nadgrids=${name}`, "EPSG:4326", [place]]]);
  expect(METRES_PER_DEGREE * apart(moved(place, from, to, { grids }), expected)).toBeLessThan(0.001);
  expect(METRES_PER_DEGREE * apart(moved(expected, to, from, { grids }), place)).toBeLessThan(0.001);
});
