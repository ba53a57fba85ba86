import { EventEmitter } from "node:events";
import { point } from "@planimeter/core";
import { postgresParser, postgresValue, readWKT, registerPostgresTypes } from "@planimeter/io";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const HEX = "0101000020E6100000000000000000F03F0000000000000040";
const g = point([1, 2], { srid: 4326 });
const ROWS = [
  { oid: "10", array_oid: "11" },
  { oid: "20", array_oid: "21" },
];

function mockClient(rows = ROWS) {
  const parsers = new Map();
  return {
    parsers,
    query: async () => ({ rows }),
    setTypeParser: (oid, format, parse) => parsers.set(`${oid} ${format}`, parse),
    parse: (oid, value, format = "text") => parsers.get(`${oid} ${format}`)(value),
  };
}

describe("postgresParser", () => {
  test("reads hex and NULL", () => {
    expect([HEX, null].map(postgresParser())).toEqual([g, null]);
  });

  test("refuses other types, bytes and bad options", () => {
    expect(thrownBy(() => postgresParser({ expect: "Polygon" })(HEX)).code).toBe("WRONG_TYPE");
    expect(thrownBy(() => postgresParser()(new Uint8Array(21))).message).toContain("binary");
    expect(thrownBy(() => postgresParser()(5)).code).toBe("INVALID_ARGUMENT");
    expect(thrownBy(() => postgresParser({ expect: "Dot" })).code).toBe("INVALID_ARGUMENT");
  });
});

describe("postgresValue", () => {
  test("writes hex EWKB, and null for nothing", () => {
    expect([g, null, undefined].map(postgresValue).map((value) => value && [value.toPostgres()])).toEqual([
      [HEX],
      null,
      null,
    ]);
  });

  test("writes arrays with colons", () => {
    expect(postgresValue([]).toPostgres()).toBe("{}");
    expect(
      postgresValue([
        [g, null],
        [undefined, g],
      ]).toPostgres(),
    ).toBe(`{{${HEX}:NULL}:{NULL:${HEX}}}`);
  });

  test("fills in an unknown SRID, and never replaces a known one", () => {
    expect(postgresValue(point([1, 2]), { srid: 4326 }).toPostgres()).toBe(HEX);
    expect(thrownBy(() => postgresValue(g, { srid: 3857 })).code).toBe("SRID_MISMATCH");
  });

  test("checks after the transform", () => {
    const options = { expect: "Point", srid: 4326, transform: () => g };
    expect(postgresValue(readWKT("SRID=3857;POLYGON EMPTY"), options).toPostgres()).toBe(HEX);
  });

  test("refuses bad input at once", () => {
    const cycle = [];
    cycle.push(cycle);
    expect(thrownBy(() => postgresValue([g], { expect: "Polygon" })).code).toBe("WRONG_TYPE");
    for (const input of [HEX, g.toJSON(), [1], cycle]) {
      expect(thrownBy(() => postgresValue(input)).code).toBe("INVALID_ARGUMENT");
    }
    expect(thrownBy(() => postgresValue(null, { srid: 1.5 })).code).toBe("INVALID_ARGUMENT");
  });
});

describe("registerPostgresTypes", () => {
  test.each([10, 20])("sets the parsers of type %i and its array", async (oid) => {
    const client = mockClient();
    await registerPostgresTypes(client);
    expect(client.parse(oid, HEX)).toEqual(g);
    expect(client.parse(oid + 1, "{}")).toEqual([]);
    expect(client.parse(oid + 1, `[0:0][-1:0]={{${HEX}:NULL}}`)).toEqual([[g, null]]);
    for (const each of [oid, oid + 1]) {
      expect(thrownBy(() => client.parse(each, new Uint8Array(21), "binary")).message).toContain("binary");
    }
  });

  test.each(["", "{", "{NULL", "{NULL:}", "{NULL,NULL}", "{}x", "{0}", "{{{{{{{}}}}}}}"])(
    "refuses %j",
    async (text) => {
      const client = mockClient();
      await registerPostgresTypes(client);
      expect(thrownBy(() => client.parse(11, text)).name).toBe("ParseError");
    },
  );

  test("sets up each client of a pool once", async () => {
    const pool = Object.assign(new EventEmitter(), { query: mockClient().query });
    await registerPostgresTypes(pool);
    const client = mockClient();
    pool.emit("acquire", client);
    expect(client.parse(10, HEX)).toEqual(g);
    client.setTypeParser(10, "text", String);
    pool.emit("acquire", client);
    expect(client.parse(10, HEX)).toBe(HEX);
  });

  test("changes only the registry, when given one", async () => {
    const [client, types] = [mockClient(), mockClient()];
    await registerPostgresTypes(client, { types, expect: "Polygon" });
    expect(client.parsers.size).toBe(0);
    expect(thrownBy(() => types.parse(11, `{${HEX}}`)).code).toBe("WRONG_TYPE");
  });

  test("rejects without PostGIS, and on bad arguments", async () => {
    await expect(registerPostgresTypes(mockClient([]))).rejects.toThrow("CREATE EXTENSION postgis");
    for (const args of [[], [null], [{}], [{ query() {} }], [mockClient(), { types: {} }]]) {
      await expect(registerPostgresTypes(...args)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    }
  });
});
