import { expect, test } from "vitest";
import { workspace } from "#support/command";
import { follow, GUIDES } from "#support/guides";
import "./server.js";

const { path } = workspace();

test("the guide from a shapefile to PostGIS does what it shows", () => {
  expect.hasAssertions();
  follow(GUIDES.postgis, path("."));
});
