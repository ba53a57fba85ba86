import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { openDataset, writeDataset } from "@planimeter/files";
import { readWKT } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";

const { file, path } = workspace();
const gdal = (program, ...args) => execFileSync(program, args, { cwd: path("."), encoding: "utf8", stdio: "pipe" });
const asCSV = (name) => gdal("ogr2ogr", "-f", "CSV", "/vsistdout/", name, "-lco", "GEOMETRY=AS_WKT");

async function featuresOf(name) {
  const features = [];
  for await (const feature of await openDataset(path(name))) features.push(feature);
  return features;
}

const SHAPES = [
  "POINT (1.5 2)",
  "MULTIPOINT ((1 2), (3 4))",
  "LINESTRING (0 0, 1 1, 2 0)",
  "MULTILINESTRING ((0 0, 1 1), (5 5, 6 7))",
  "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))",
  "MULTIPOLYGON (((0 0, 0 9, 9 9, 9 0, 0 0), (1 1, 8 1, 8 8, 1 8, 1 1)), ((3 3, 3 6, 6 3, 3 3)))",
];

describe.each(["", "Z", "M", "ZM"])("with the layout XY%s", (layout) => {
  const extras = (x, y) => [...layout].map((axis) => ` ${axis === "Z" ? 2 * x : 100 + Number(y)}`).join("");
  const texts = SHAPES.map((text) =>
    text.replace(" ", ` ${layout} `).replace(/([\d.]+) (\d+)/g, (pair, x, y) => pair + extras(x, y)),
  );

  it.each(texts)("%s goes both ways", async (text) => {
    const [geometry, name] = [readWKT(text), text.replace(/\(.*|\W/g, "")];
    await writeDataset([geometry], path(`${name}.shp`));
    expect(String(readWKT(asCSV(`${name}.shp`).match(/"(.*?)"/)[1]))).toBe(String(geometry));
    gdal("ogr2ogr", `gdal-${name}.shp`, file(`${name}.csv`, `WKT,n\n"${text}",1\n`), "-nlt", name);
    // GDAL winds a hole like a shell if the polygon slopes.
    expect(String((await featuresOf(`gdal-${name}.shp`))[0].geometry.normalize())).toBe(String(geometry.normalize()));
    expect(readFileSync(path(`${name}.shx`))).toEqual(readFileSync(path(`gdal-${name}.shx`)));
  });
});

it.each(["shp", "shp.zip"])("fields and the system go both ways in a .%s", async (extension) => {
  file("typed.csvt", "WKT,String,Integer,Integer64,Real,Date");
  file("typed.csv", "WKT,s,i,l,r,d\nPOINT (1 2),Åby,-7,9007199254740993,0.125,2024-02-29\n,,,,,\n");
  const options = ["-a_srs", "EPSG:27700", "-select", "s,i,l,r,d", "-lco", "ENCODING=UTF-8"];
  gdal("ogr2ogr", "-f", "ESRI Shapefile", `theirs.${extension}`, "typed.csv", ...options);
  expect((await featuresOf(`theirs.${extension}`)).map(({ properties }) => Object.values(properties))).toEqual([
    ["Åby", -7, 9007199254740993n, 0.125, "2024-02-29"],
    [null, null, null, null, null],
  ]);
  await writeDataset(await openDataset(path(`theirs.${extension}`)), path(`ours.${extension}`));
  const report = gdal("ogrinfo", "-al", `ours.${extension}`);
  const values = [
    "(String) = Åby",
    "(Integer) = -7",
    "(Integer64) = 9007199254740993",
    "(Real) = 0.125",
    "(Date) = 2024/02/29",
  ];
  for (const part of [...values, 'ID["EPSG",27700]', "i (Integer) = (null)", "r (Real) = (null)"])
    expect(report).toContain(part);
});

it.each([
  ["CP1251", "Пруд"],
  ["CP850", "Köln"],
  ["CP936", "北京"],
  ["ISO-8859-2", "Łódź"],
  ["LDID/100", "Łódź"],
  ["LDID/87", "café"],
])("we read GDAL's text in %s", async (encoding, name) => {
  const shp = `${encoding.replace("/", "")}.shp`;
  gdal("ogr2ogr", shp, file("text.csv", `WKT,name\nPOINT (1 2),${name}\n`), "-lco", `ENCODING=${encoding}`);
  expect((await featuresOf(shp))[0].properties.name).toBe(name);
});
