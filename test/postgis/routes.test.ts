// A RouteSet beside PostGIS, on seeded networks with gaps, falling measures and features in no order.

import { lineString, point, polygon } from "@planimeter/core";
import { geodesic } from "@planimeter/geodesy";
import { RouteSet } from "@planimeter/linearref";
import { describe, expect, test } from "vitest";
import { connect } from "./server.js";

const client = await connect();
const ROUTES = 20;
const CASES = 150;

function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Each route is a walk with uneven measures, cut into three features that may be drawn backwards or left out. */
function featuresFrom(random, placed) {
  const features = Array.from({ length: ROUTES }, (_, route) => {
    let [x, y, m, angle] = [1000 * random(), 1000 * random(), 0, 7 * random()];
    const path = Array.from({ length: 19 }, () => {
      angle += random() - 0.5;
      [x, y, m] = [x + 30 * Math.cos(angle), y + 30 * Math.sin(angle), m + 0.1 + random()];
      return [...placed(x, y), m];
    });
    return [0, 6, 12]
      .filter((start) => start !== 6 || random() < 0.7)
      .map((start) => {
        const part = path.slice(start, start + 7);
        return {
          geometry: lineString(random() < 0.4 ? part.reverse() : part, { layout: "XYM" }),
          properties: { route },
          key: random(),
        };
      });
  });
  return features.flat().sort((a, b) => a.key - b.key);
}

/** A function that runs a query on a table `routes` of the features, each turned so that its measures rise. */
function querier(features) {
  const table = `WITH drawn AS (SELECT * FROM unnest($1::int[], $2::text[]::geometry[]) AS t (route, line)), routes AS (
    SELECT route, CASE WHEN ST_M(ST_StartPoint(line)) < ST_M(ST_EndPoint(line)) THEN line ELSE ST_Reverse(line) END AS line FROM drawn)`;
  const columns = [
    features.map(({ properties }) => properties.route),
    features.map(({ geometry }) => String(geometry)),
  ];
  return async (sql, ...values) => (await client.query(`${table} ${sql}`, [...columns, ...values])).rows;
}

describe.each([11, 222, 3333])("in the plane, with seed %i", (seed) => {
  const random = seeded(seed);
  const features = featuresFrom(random, (x, y) => [x, y]);
  const routes = new RouteSet(features, { id: "route" });
  const query = querier(features);
  const cases = Array.from({ length: CASES }, () => [
    Math.floor(ROUTES * random()),
    13 * random(),
    13 * random(),
    1000 * random(),
    1000 * random(),
  ]);

  test("point events, with offsets", async () => {
    for (const [route, measure, other] of cases) {
      const rows = await query(
        "SELECT ST_X(geom) AS x, ST_Y(geom) AS y FROM routes, ST_Dump(ST_LocateAlong(line, $4, $5)) WHERE route = $3",
        route,
        measure,
        other - 6,
      );
      const { geometry, status } = routes.pointAt(route, measure, { offset: other - 6 });
      expect(status).toBe(rows.length === 1 ? "ok" : "no-measure");
      expect(rows).toEqual(geometry ? [{ x: expect.closeTo(geometry.x, 8), y: expect.closeTo(geometry.y, 8) }] : []);
    }
  });

  test("line events", async () => {
    for (const [route, from, to] of cases) {
      const { geometry, status } = routes.lineBetween(route, from, to);
      const [{ length, apart, covered }] = await query(
        `SELECT coalesce(sum(ST_Length(geom)), 0) AS length, coalesce(ST_HausdorffDistance(ST_Collect(geom), $6::text::geometry), 0) AS apart,
          coalesce(sum(ST_M(ST_EndPoint(geom)) - ST_M(ST_StartPoint(geom))), 0) AS covered
        FROM routes, ST_Dump(ST_LocateBetween(line, $4, $5)) WHERE route = $3`,
        route,
        Math.min(from, to),
        Math.max(from, to),
        geometry && String(geometry),
      );
      expect([length, apart]).toEqual([expect.closeTo(geometry?.length ?? 0, 8), expect.closeTo(0, 8)]);
      expect(status).toBe(covered === 0 ? "no-measure" : covered < Math.abs(to - from) - 1e-9 ? "partial" : "ok");
    }
  });

  test("the nearest route, and all those within a distance", async () => {
    for (const [, , , x, y] of cases) {
      const rows = await query(
        `SELECT route, ST_InterpolatePoint(line, spot) AS measure, ST_Distance(line, spot) AS distance
        FROM routes, ST_Point($3, $4) AS spot ORDER BY distance`,
        x,
        y,
      );
      const [{ route, measure, distance }] = rows;
      expect(routes.locate([x, y])).toMatchObject({
        route,
        measure: expect.closeTo(measure, 8),
        distance: expect.closeTo(distance, 8),
      });
      const routesOf = (list) => new Set(list.map((each) => each.route));
      expect(routesOf(routes.locateAll([x, y], 80))).toEqual(routesOf(rows.filter((row) => row.distance <= 80)));
    }
  });

  test("stretches in an area", async () => {
    for (const [, , , x, y] of cases.slice(0, 30)) {
      const star = Array.from({ length: 9 }, (_, i) =>
        [Math.cos, Math.sin].map((part, axis) => [x, y][axis] + (i % 2 ? 90 : 300) * part(((i % 8) * Math.PI) / 4)),
      );
      const [{ inside }] = await query(
        "SELECT sum(ST_Length(ST_Intersection(line, $3::text::geometry))) AS inside FROM routes",
        String(polygon([star])),
      );
      const lines = routes
        .stretchesIn(polygon([star]))
        .map(({ route, from, to }) => routes.lineBetween(route, from, to));
      expect(lines.filter(({ status }) => status !== "ok")).toEqual([]);
      expect(lines.reduce((sum, { geometry }) => sum + geometry.length, 0)).toBeCloseTo(inside, 7);
    }
  });
});

test("on the Earth, distances and offsets are PostGIS's metres", async () => {
  const random = seeded(44);
  const placed = (x, y) => [10 + x / 56_000, 60 + y / 111_000];
  const features = featuresFrom(random, placed);
  const routes = new RouteSet(features, { id: "route", metric: geodesic });
  const query = querier(features);
  for (let i = 0; i < CASES; i++) {
    const spot = point(placed(1000 * random(), 1000 * random()));
    const { route, measure, distance } = routes.locate(spot);
    const [foot, beside] = [0, 7].map((offset) => routes.pointAt(route, measure, { offset }).geometry);
    const [row] = await query(
      `SELECT min(ST_Distance(line::geography, $3::geography)) AS nearest, ST_Distance($3::geography, $4::geography) AS foot,
        ST_Distance($4::geography, $5::geography) AS offset FROM routes`,
      ...[spot, foot, beside].map(String),
    );
    // PostGIS finds the nearest place on a sphere, and only then measures on the ellipsoid.
    expect(row).toEqual({
      nearest: expect.closeTo(distance, 2),
      foot: expect.closeTo(distance, 6),
      offset: expect.closeTo(7, 6),
    });
  }
});
