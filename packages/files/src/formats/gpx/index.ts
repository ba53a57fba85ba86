import { gpxCodec, gpxEncoder } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { Spool } from "../spool.js";
import { xmlRows } from "../xml/rows.js";

export const read: Reader = (input, options) => ({ srid: 4326, batches: xmlRows(input, gpxCodec, options) });

export const write: Writer = (options) => {
  const [routes, tracks] = [new Spool<string>(), new Spool<string>()];
  return {
    ...gpxEncoder(options, routes, tracks),
    close() {
      routes.close();
      tracks.close();
    },
  };
};
