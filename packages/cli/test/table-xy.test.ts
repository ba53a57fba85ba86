import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter } = workspace();

function asTable(properties, coordinates = [1, 2]) {
  const feature = { type: "Feature", properties, geometry: { type: "Point", coordinates } };
  return planimeter(["convert", "-", "--to", "csv", "--xy"], JSON.stringify(feature));
}

it.each([
  [{ outline: "LINESTRING (0 0, 2 4)" }, "the geometry", "LINESTRING (0 0, 2 4)"],
  [{ geom: "010100000000000000000008400000000000001040" }, "the geometry", "POINT (3 4)"],
  [{ z: 14 }, "the point's Z", "POINT Z (1 2 14)"],
  [{ M: "3.5" }, "the point's M", "POINT M (1 2 3.5)"],
])("says that %j beside x and y reads back as %s", (properties, role, readBack) => {
  const { out, err } = asTable(properties);
  expect(err).toContain(`reads back as ${role}`);
  expect(planimeter(["convert", "-"], out).out.trim()).toBe(readBack);
});

it("says nothing of properties that read back as properties", () => {
  expect(asTable({ z: "top", name: "Point Reyes", hash: "00a1b2c3d4e5f60718293a4b" }).err).toBe("");
  expect(asTable({ z: 14 }, [1, 2, 3]).err).not.toContain("reads back");
});
