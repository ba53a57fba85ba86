import { createServer } from "node:http";
import { inspect } from "node:util";
import { lineString, point } from "@planimeter/core";
import { GoogleGeocoder } from "@planimeter/geocode";
import { writeFeatures } from "@planimeter/io";
import { afterAll, beforeAll, expect, test } from "vitest";

const KEY = "se cret/+key";
const LIGHTHOUSE = {
  formatted_address: "1 Light Road, Fiji",
  place_id: "abc",
  types: ["street_address"],
  partial_match: true,
  address_components: [{ long_name: "Fiji", short_name: "FJ", types: ["country"] }],
  geometry: {
    location: { lat: -16.5, lng: 179.99 },
    location_type: "ROOFTOP",
    viewport: { southwest: { lat: -17, lng: 179.9 }, northeast: { lat: -16, lng: -179.9 } },
  },
};
const FOUND = { status: "OK", results: [LIGHTHOUSE] };

// A stand-in on the loopback address. It gives each reply in turn, and the last one from then on.
let replies = [];
let queries = [];
const server = createServer((request, response) => {
  const reply = replies[Math.min(queries.length, replies.length - 1)];
  queries.push(Object.fromEntries(new URL(request.url, "http://127.0.0.1").searchParams));
  if (typeof reply === "function") reply(response, request);
  else response.end(JSON.stringify(reply));
});
beforeAll(() => new Promise((ready) => server.listen(0, "127.0.0.1", ready)));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

function answering(...given) {
  [replies, queries] = [given, []];
  return new GoogleGeocoder({ key: KEY, endpoint: `http://127.0.0.1:${server.address().port}/json?client=a` });
}

const http = (status, body) => (response) => response.writeHead(status).end(body);
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

test("an address gives features that can be written", async () => {
  const found = await answering(FOUND).geocode("Light & Co #1, Sørå", { language: "nb" });
  expect(queries).toEqual([{ client: "a", address: "Light & Co #1, Sørå", language: "nb", key: KEY }]);
  expect(found[0].geometry.srid).toBe(4326);
  expect(JSON.parse(writeFeatures(found, { format: "geojsonl" }))).toEqual({
    type: "Feature",
    id: "abc",
    bbox: [179.9, -17, -179.9, -16],
    geometry: { type: "Point", coordinates: [179.99, -16.5] },
    properties: {
      address: "1 Light Road, Fiji",
      components: [{ name: "Fiji", shortName: "FJ", types: ["country"] }],
      types: ["street_address"],
      locationType: "ROOFTOP",
      partialMatch: true,
    },
  });
});

test.each([
  [[7.25, 50.5], "50.5,7.25"],
  [point([-100, 0], { srid: 4326 }), "0,-100"],
  [[1e-7, 10], "10,0.0000001"],
])("the place %s is asked for latitude first", async (place, latlng) => {
  expect(await answering({ status: "ZERO_RESULTS", results: [] }).reverse(place)).toEqual([]);
  expect(queries[0].latlng).toBe(latlng);
});

test("what is not a place or an address is refused without a request", async () => {
  const geocoder = answering(FOUND);
  const line = lineString([
    [0, 0],
    [1, 1],
  ]);
  const refused = [
    geocoder.reverse([5e5, 4e6]),
    geocoder.reverse(point([1, 2], { srid: 27700 })),
    geocoder.reverse(line),
    geocoder.geocode(" "),
  ];
  const codes = (await Promise.all(refused.map(failure))).map(({ code }) => code);
  expect(codes).toEqual(["NOT_GEOGRAPHIC", "NOT_GEOGRAPHIC", "INVALID_ARGUMENT", "INVALID_ARGUMENT"]);
  expect(queries).toEqual([]);
});

test.each([
  ...["REQUEST_DENIED", "INVALID_REQUEST", "OVER_QUERY_LIMIT", "OVER_DAILY_LIMIT"].map((status) => [
    status,
    { status },
  ]),
  ["HTTP 404", http(404, "gone")],
  ["HTTP 200", http(200, "<html>Sign in to this network</html>")],
  ["no location", { status: "OK", results: [{ geometry: {} }] }],
])("%s is an error, and is not tried again", async (text, reply) => {
  const error = await failure(answering(reply).geocode("x"));
  expect([error.code, error.message, queries.length]).toEqual(["SERVICE_FAILED", expect.stringContaining(text), 1]);
});

test("a passing fault is tried again", async () => {
  expect(await answering(http(503, ""), (response) => response.destroy(), FOUND).geocode("x")).toHaveLength(1);
  expect(queries).toHaveLength(3);
});

test("there are four tries at most", async () => {
  const error = await failure(answering({ status: "UNKNOWN_ERROR" }).geocode("x"));
  expect([error.message, queries.length]).toEqual([expect.stringMatching(/UNKNOWN_ERROR \(tried 4 times\)/), 4]);
});

test("a signal cancels a question that has no answer yet", async () => {
  const controller = new AbortController();
  const error = await failure(answering(() => controller.abort()).geocode("x", { signal: controller.signal }));
  expect([error.name, queries.length]).toEqual(["AbortError", 1]);
});

test("the key is in no error, and cannot be printed", async () => {
  const geocoder = answering((response, { url }) =>
    response.end(JSON.stringify({ status: "REQUEST_DENIED", error_message: `${KEY} is wrong in ${url}` })),
  );
  const shown = inspect([await failure(geocoder.geocode("x")), geocoder], { showHidden: true, depth: null });
  expect(shown).toContain("[key] is wrong");
  expect(shown).not.toContain("cret");
  for (const options of [KEY, { key: KEY, endpoint: `nowhere?key=${KEY}` }]) {
    expect(() => new GoogleGeocoder(options)).toThrow(/^(?!.*cret).*must be/);
  }
});
