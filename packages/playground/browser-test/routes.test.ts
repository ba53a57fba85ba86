import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { opened } from "#support/datasets";
import { ROOT } from "#support/examples";
import { drawn, enter, facts, output, page, run, saved, settled, usePlayground } from "./harness.js";

const sample = (name: string) => readFileSync(`${ROOT}docs/data/${name}.csv`, "utf8");
const HIGHWAYS = sample("highways");
const MILEPOSTS = { routeFrom: "begin_mp", routeUntil: "end_mp" };

usePlayground();

async function table(): Promise<string[]> {
  await settled();
  return page.$$eval("#preview tr", (rows) => rows.map((row) => [...row.children].map((c) => c.textContent).join("|")));
}

async function lines(): Promise<string[]> {
  await page.selectOption("#output-format", "csv");
  return (await output()).split("\n").slice(1);
}

test("the example of crashes is drawn, counted and listed", async () => {
  await page.selectOption("#example", "Crashes by milepost");
  expect(await facts()).toEqual({ Routes: "2", Rows: "3 ok, 1 no-measure" });
  expect([await page.textContent("#note-b"), (await table())[4]]).toEqual(["4 rows", "4|0415|SR 20|1.25|no-measure"]);
  expect((await drawn("result")).count).toBeGreaterThan(150);
});

test("point and line events are placed, and keep their columns", async () => {
  await run("events", HIGHWAYS, sample("crashes"), { ...MILEPOSTS, eventFrom: "mp", offset: "5" });
  expect(await lines()).toEqual([
    "POINT (800 5),0412,SR 9,10.5,ok",
    "POINT (4795 400),0413,SR 9,13.25,ok",
    ",0414,SR 20,1.25,no-measure",
    ",0415,SR 99,3,no-route",
  ]);
  const works = "road;a;b;status\nSR 20;0.5;1.75;planned";
  await run("events", HIGHWAYS, works, { eventRoute: "road", eventFrom: "a", eventUntil: "b", offset: "0" });
  const [{ geometry, properties }] = (await opened((await saved("gpkg")).bytes)).features;
  expect(String(geometry)).toBe("MULTILINESTRING ((1600 0, 1600 800), (1600 1600, 1600 2000))");
  expect(properties).toEqual({ road: "SR 20", a: "0.5", b: "1.75", input_status: "planned", status: "partial" });
}, 300_000);

test("points are located, in metres too, and only the table is rounded", async () => {
  await run("locate", HIGHWAYS, sample("reports"), { ...MILEPOSTS, within: "30" });
  expect(await lines()).toEqual([
    "POINT (2400 0),0416,SR 9,11.5,right,12,ok",
    "POINT (1600 400),0417,SR 20,0.75,left,10,ok",
    ",0418,,,,,too-far",
  ]);
  await page.check("#metres");
  const equator = 'route,WKT\nE,"LINESTRING (0 0, 2 0)"';
  await run("locate", equator, "MULTIPOINT (1 0.001, 0 0)", { routeFrom: "", routeUntil: "", within: "" });
  expect((await table()).slice(1)).toEqual(["1|E|111319|left|110.574|ok", "2|E|0|on|0|ok"]);
  expect((await lines())[0]).toMatch(/,E,111319\.49079\d+,left,110\.57427\d+,ok$/);
}, 300_000);

test("a wrong column, a bad measure and overlapping measures are said", async () => {
  await run("events", HIGHWAYS, sample("crashes"), { ...MILEPOSTS, eventFrom: "km" });
  expect(await page.textContent("#note-b.problem")).toMatch(/"km"/);
  expect(await page.textContent("#note-result")).toBe("This needs events in B.");
  await enter("B", '{"type": "Feature", "geometry": null, "properties": {"route": "SR 9", "mp": 11}}');
  expect(await page.textContent("#note-result.problem")).toBe('B has no column "km". It has "route", "mp".');
  await enter("B", "route,km\nSR 9,11\nSR 9,near the bridge");
  expect(await page.textContent("#note-result.problem")).toMatch(/^Row 2 of B: .*near the bridge/);
  await run("events", `${HIGHWAYS}SR 9,13,14,"LINESTRING (0 9, 9 9)"`, "route,km\nSR 9,13.5");
  expect(await facts()).toMatchObject({
    Rows: "0 ok, 1 ambiguous",
    "Measures in doubt": "SR 9: overlap from 13 to 14",
  });
}, 300_000);

test("routes in longitude and latitude bring a reminder, until Metres is ticked", async () => {
  await page.selectOption("#example", "Crashes by milepost");
  await enter("A", 'route,begin,end,WKT\nSR 9,10,14,"SRID=4326;LINESTRING (7 50, 8 50, 8 51)"');
  expect(await page.textContent("#note-result")).toContain("Tick Metres");
  await page.check("#metres");
  await settled();
  expect(await page.textContent("#note-result")).not.toContain("Tick Metres");
});
