import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { listEntries, ZipBytes } from "../src/zip/directory.js";
import { unpack } from "../src/zip/unpack.js";

const TEXT = "a line of text\n".repeat(20);
const zipOf = (level) => Buffer.from(zipSync({ "Zoë/a.txt": strToU8(TEXT) }, { level }));
const entryIn = (bytes) => bytes.readUInt32LE(bytes.length - 6);

function filesOf(bytes) {
  const zip = new ZipBytes(bytes, "kml");
  return listEntries(zip).map((entry) => [entry.name, Buffer.concat([...unpack(zip, entry)]).toString()]);
}

test.each([0, 6])("unpacks at level %i, before a comment", (level) => {
  const bytes = Buffer.concat([zipOf(level), Buffer.from("note")]);
  bytes.writeUInt16LE(4, bytes.length - 6);
  expect(filesOf(bytes)).toEqual([["Zoë/a.txt", TEXT]]);
});

test("takes sizes and the directory's place from ZIP64 records", () => {
  const plain = zipOf(6);
  const start = entryIn(plain);
  const entry = Buffer.concat([plain.subarray(start, -22), Buffer.from([1, 0, 16, 0]), Buffer.alloc(16)]);
  entry.writeUInt32LE(entry.readUInt32LE(24), entry.length - 16);
  entry.writeUInt32LE(entry.readUInt32LE(20), entry.length - 8);
  entry.fill(0xff, 20, 28).writeUInt16LE(20, 30);
  const [end64, locator, end] = [
    Buffer.alloc(56),
    Buffer.alloc(20),
    Buffer.from(plain.subarray(-22)).fill(0xff, 8, 20),
  ];
  end64.write("PK\x06\x06");
  end64.writeUInt32LE(1, 32);
  end64.writeUInt32LE(start, 48);
  locator.write("PK\x06\x07");
  locator.writeUInt32LE(start + entry.length, 8);
  expect(filesOf(Buffer.concat([plain.subarray(0, start), entry, end64, locator, end]))).toEqual([["Zoë/a.txt", TEXT]]);
});

test.each([
  [8, 1, /needs a password/],
  [10, 12, /method 12/],
  [24, 5, /longer than the archive says/],
  [42, 1, /not where the archive says/],
])("names the fault where field %i of the entry is %i", (field, value, message) => {
  const bytes = zipOf(6);
  bytes.writeUInt16LE(value, entryIn(bytes) + field);
  expect(thrownBy(() => filesOf(bytes)).message).toMatch(message);
});

test.each([0, 6])("no changed byte at level %i gives other content", (level) => {
  const whole = zipOf(level);
  for (let at = 0; at < whole.length; at++) {
    const bytes = Buffer.from(whole);
    bytes[at] ^= 0x15;
    let outcome = "";
    try {
      outcome = filesOf(bytes)[0][1];
    } catch (error) {
      outcome = error.name;
    }
    expect([TEXT, "ParseError"]).toContain(outcome);
  }
});
