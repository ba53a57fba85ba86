import type { State } from "../link/state.js";

const PARK = {
  text: `POLYGON ((10 30, 22 8, 52 4, 78 16, 88 42, 74 68, 46 78, 18 62, 10 30),
  (36 34, 40 52, 56 54, 64 40, 52 27, 36 34))`,
};
const ROAD = { text: "LINESTRING (0 10, 25 48, 55 52, 70 18, 105 14, 130 60)" };
/** From Lisbon to Porto. */
const JOURNEY = {
  text: '{"type": "LineString", "coordinates": [[-9.14, 38.72], [-8.81, 39.74], [-8.43, 40.21], [-8.61, 41.15]]}',
};

/** Coordinates are metres, and measures are mileposts. SR 20 has a gap from milepost 1 to 1.5. */
const HIGHWAYS = {
  text: `route,begin,end,WKT
SR 9,10,14,"LINESTRING (0 0, 1500 500, 3100 400, 4600 -200, 6100 300)"
SR 20,0,1,"LINESTRING (2000 -800, 2300 800)"
SR 20,1.5,2.5,"LINESTRING (2600 1500, 4200 1600)"`,
};
const MILEPOSTS = { routeFrom: "begin", routeUntil: "end" };
const CRASHES = `case,route,milepost
0412,SR 9,10.5
0413,SR 9,13.25
0414,SR 20,1.9
0415,SR 20,1.25`;
const ROADWORKS = `work,route,from,to
paving,SR 9,10.2,11.1
barrier,SR 9,12.4,13.6
drains,SR 20,0.8,2`;
const REPORTS = `case,x,y
0416,950,120
0417,3700,1420
0418,4900,-300
0419,5600,1400`;

/** By title. The first is what the page opens with. */
export const EXAMPLES: Readonly<Record<string, State>> = {
  "Overlapping polygons": {
    operation: "intersection",
    a: PARK,
    b: { text: "POLYGON ((48 42, 66 2, 92 22, 124 10, 134 46, 112 76, 88 58, 62 72, 48 42))" },
  },
  "Buffer of a road": { operation: "buffer", a: ROAD, b: PARK },
  "Stops along a road": { operation: "project", a: ROAD, b: { text: "MULTIPOINT (6 36, 44 40, 90 28, 126 32)" } },
  "Crashes by milepost": {
    operation: "events",
    a: HIGHWAYS,
    b: { text: CRASHES },
    settings: { ...MILEPOSTS, eventFrom: "milepost" },
    format: "csv",
  },
  "Roadworks between mileposts": {
    operation: "events",
    a: HIGHWAYS,
    b: { text: ROADWORKS },
    settings: { ...MILEPOSTS, eventFrom: "from", eventUntil: "to" },
    format: "csv",
  },
  "The mileposts of points": {
    operation: "locate",
    a: HIGHWAYS,
    b: { text: REPORTS },
    settings: { ...MILEPOSTS, within: "300" },
    format: "csv",
  },
  "An invalid polygon": { operation: "validate", a: { text: "POLYGON ((0 0, 90 60, 90 0, 0 50, 0 0))" }, b: PARK },
  "Metres on the Earth": {
    operation: "distance",
    a: JOURNEY,
    b: { text: "SRID=4326;POINT (-7.16 38.88)" },
    metres: true,
  },
};
