import { dissolveEvents, overlayEvents } from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { ranges } from "./networks.js";

const event = (from, to, kind, route = "A") => ({ route, from, to, kind });
const told = (rows) => rows.map(({ from, to, a, b }) => `${from}-${to} ${a?.kind ?? "."}${b?.kind ?? "."}`);

test("dissolving merges what touches or overlaps and agrees, in any order", () => {
  const events = [
    event("9", "4", "tar"),
    event(0, 4, "tar"),
    event(3, 5, "grit"),
    event(5, 6, "tar"),
    event(10, 11, "tar"),
  ];
  expect(dissolveEvents(events, { by: ["kind"] })).toEqual([
    event(0, 9, "tar"),
    event(3, 5, "grit"),
    event(10, 11, "tar"),
  ]);
  expect(dissolveEvents(events, { tolerance: 1 })).toEqual([{ route: "A", from: 0, to: 11 }]);
  expect(ranges(dissolveEvents([event(0, 0.3, 1), event(0.1 + 0.2, 1, 1), event(1, 2, "1")], { by: "kind" }))).toEqual([
    [0, 1],
    [1, 2],
  ]);
});

test("ids compare as text, and numbers sort by value", () => {
  const events = ["B", 10, "9", "10", "010"].map((route) => event(0, 1, "", route));
  expect(dissolveEvents(events).map(({ route }) => route)).toEqual(["9", "010", 10, "B"]);
});

test("a union keeps what only one table covers", () => {
  const rows = overlayEvents(
    [event(0, 4, "x"), event(4, 9, "y")],
    [event(3, 6, "p"), event(8, 12, "q"), event(0, 1, "r", "B")],
    { how: "union" },
  );
  expect(told(rows)).toEqual(["0-3 x.", "3-4 xp", "4-6 yp", "6-8 y.", "8-9 yq", "9-12 .q", "0-1 .r"]);
});

test("a point event is counted once, also where sections meet or end", () => {
  const sections = [event(0, 4, "x"), event(4, 9, "y")];
  const points = [0, 4, 9, 10].map((at) => event(at, at, "p"));
  expect(told(overlayEvents(points, sections))).toEqual(["0-0 px", "4-4 py", "9-9 py"]);
  expect(told(overlayEvents(sections, points, { how: "union" }))).toEqual([
    "0-0 xp",
    "0-4 x.",
    "4-4 yp",
    "4-9 y.",
    "9-9 yp",
    "10-10 .p",
  ]);
});

test("every measure has the pairs that a scan finds", () => {
  const table = fc
    .array(fc.tuple(fc.nat(12), fc.nat(12)), { maxLength: 8 })
    .map((list) => list.map(([from, to], i) => event(from, to, i)));
  fc.assert(
    fc.property(table, table, (a, b) => {
      const rows = overlayEvents(a, b, { how: "union" });
      for (let at = 0.5; at < 12; at++) {
        const holds = ({ from, to }) => from < at !== to < at;
        const kinds = (events) => (events.some(holds) ? events.filter(holds).map(({ kind }) => kind) : ["."]);
        const expected = kinds(a)
          .flatMap((x) => kinds(b).map((y) => `${x}${y}`))
          .filter((pair) => pair !== "..");
        expect(
          told(rows.filter(holds))
            .map((row) => row.slice(-2))
            .sort(),
        ).toEqual(expected.sort());
      }
    }),
    { seed: 17 },
  );
});

test("bad events are refused with their place", () => {
  expect(thrownBy(() => overlayEvents([], [event(0, 1), event("", 1)])).message).toMatch(
    /^b\[1\]: from must be a finite/,
  );
  expect(thrownBy(() => dissolveEvents([{ from: 0, to: 1 }])).message).toMatch(/^events\[0\]: route must be/);
  expect(thrownBy(() => dissolveEvents([event(0, 1)], { by: ["knd"] })).message).toMatch(
    /no event has the property "knd"/,
  );
  expect(thrownBy(() => overlayEvents([], [], { how: "outer" })).code).toBe("INVALID_ARGUMENT");
});
