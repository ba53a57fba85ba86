// `npm run pictures` draws the maps in the README and the guides.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { run } from "@planimeter/cli";
import { Envelope, lineString, nearestPoints, point } from "@planimeter/core";
import { openDataset } from "@planimeter/files";
import { cutAtAntimeridian, geodesic } from "@planimeter/geodesy";
import { readWKT, type SVGLayer, writeSVG } from "@planimeter/io";
import { LengthIndexedLine, stations } from "@planimeter/linearref";
import { buffer, clip, densify } from "@planimeter/topology";

const NORTH_ATLANTIC = new Envelope(-135, 5, 27, 70);
/** Short enough that a shortest path looks smooth on the map. */
const STEP = 100_000;

/** What the guides tell their readers to type. A test holds each picture to its guide. */
const PLOTS = {
  border: "data/portugal.geojson data/border.gpx data/towns.csv --geodesic --every 100000 --label name",
  incidents:
    "data/rivers.geojson --events data/incidents.csv --route-id river --route-from from_mile --route-until to_mile " +
    "--event-at mile --geodesic --label incident",
};

/** The README's example. */
async function flightLayers(): Promise<SVGLayer[]> {
  const metres = { metric: geodesic };
  const flight = readWKT("SRID=4326;LINESTRING (-9.13 38.77, -122.38 37.62)");
  const [lisbon, sanFrancisco] = flight.coordinates();
  const chicago = point([-87.63, 41.88]);
  const posts = stations(new LengthIndexedLine(flight, metres), 2_000_000).slice(1, -1);
  const world = await openDataset(fileURLToPath(import.meta.resolve("world-atlas/land-110m.json")));
  const land = (await world.toArray()).flatMap(({ geometry }) => geometry ?? []);
  return [
    { content: land.map((shape) => clip(cutAtAntimeridian(shape), NORTH_ATLANTIC)), colour: "#b4bcc6" },
    { content: buffer(flight, 300_000, metres), colour: "#f0a884" },
    {
      content: densify(lineString(nearestPoints(flight, chicago, metres)), STEP, metres),
      colour: "#1f6fb2",
      marks: [{ point: chicago, label: "Chicago" }],
    },
    {
      content: densify(flight, STEP, metres),
      colour: "#d9541e",
      marks: [
        { point: lisbon, label: "Lisbon" },
        ...posts.map((post) => ({ point: post.point, label: `${(post.length / 1000).toLocaleString("en")} km` })),
        { point: sanFrancisco, label: "San Francisco" },
      ],
    },
  ];
}

process.chdir(fileURLToPath(new URL("../../../docs", import.meta.url)));
writeFileSync("images/flight.svg", writeSVG(await flightLayers(), { width: 640, padding: 0 }));
for (const [name, args] of Object.entries(PLOTS)) {
  process.exitCode ||= await run(["plot", ...args.split(" "), "-o", `images/${name}.svg`]);
}
