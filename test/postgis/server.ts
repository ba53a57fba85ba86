import pg from "pg";
import { afterAll } from "vitest";

// Otherwise pg would connect to whichever server the environment names.
if (!process.env.PLANIMETER_TEST_SERVER) throw new Error("run these tests with `npm run test:postgis`");

/** A client that lasts for the test file. Call it at the top level. */
export async function connect(config = {}) {
  const client = new pg.Client(config);
  await client.connect();
  afterAll(() => client.end());
  return client;
}

/** The one value that `expression` gives. */
export async function select(client, expression, ...values) {
  return (await client.query(`SELECT ${expression} AS value`, values)).rows[0].value;
}
