// Packs the packages, installs them into empty projects as a user would, and uses them.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { workspace } from "#support/command";
import { blocksOf, LIBRARIES, ROOT } from "#support/examples";
import { follow, GUIDES, stepsOf, TARBALL, typed } from "#support/guides";

const MOST_GZIPPED_BYTES = 28_000;
const MOST_INSTALLED_BYTES = 15_000_000;
const SCOPED = [...LIBRARIES, "cli"];
/** The root package does not hold the last, which is optional. */
const PUBLISHED = [...SCOPED, "cluster"];
const { path } = workspace();

// npm hands its settings down to scripts, and they would send these installs to the wrong folder.
// pnpm sets NODE_PATH, through which an installed project would find the packages of this workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      name !== "NODE_PATH" && !/^npm_(?:package|lifecycle|config_(?:local_prefix|prefix|loglevel))/i.test(name),
  ),
);
function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${error.stdout}${error.stderr}`);
  }
}
const tool = (name) => `${ROOT}packages/build/node_modules/.bin/${name}`;
const tarball = (prefix) => path(readdirSync(path(".")).find((name) => new RegExp(`^${prefix}-\\d.*tgz$`).test(name)));

function project(name, ...packages) {
  const folder = path(name);
  mkdirSync(folder);
  writeFileSync(`${folder}/package.json`, '{ "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  return folder;
}

const MAIN_JOB = `
const road = readWKT("LINESTRING (0 0, 3 4)");
const post = point(new LengthIndexedLine(road).extractPoint(2.5));
console.log(distance(road, point([3, 6])), writeWKB(post).length);`;
const TABLE_JOB = `
for await (const { geometry, properties } of await openDataset(new Blob(["name,lon,lat\\nWell,3,0"])))
  console.log(properties.name, Math.round(reproject(geometry, 32631).x));`;
const NAMES = "{ distance, LengthIndexedLine, point, readWKT, writeWKB }";

beforeAll(() => {
  // The build is already there, and packing must not redo it under the other tests.
  for (const folder of [ROOT, ...PUBLISHED.map((name) => `${ROOT}packages/${name}`)]) {
    run(folder, "npm", "pack", "--ignore-scripts", "--pack-destination", path("."));
  }
}, 300_000);

/** A thread that cannot start would add a note to the output. */
function expectThreads(folder: string): void {
  const points = "POINT (1 2)\n".repeat(50);
  writeFileSync(`${folder}/points.wkt`, points);
  expect(run(folder, "sh", "-c", "node_modules/.bin/planimeter centroid points.wkt --jobs 2 2>&1")).toBe(points);
}

describe("the root package", () => {
  let folder = "";
  beforeAll(() => {
    folder = project("root", tarball("planimeter"));
  }, 300_000);

  test.each([
    ["import", "main.mjs", `import ${NAMES} from "planimeter";`],
    ["require", "main.cjs", `const ${NAMES} = require("planimeter");`],
    [
      "subpaths",
      "parts.mjs",
      'import { distance, point } from "planimeter/core"; import { readWKT, writeWKB } from "planimeter/io"; import { LengthIndexedLine } from "planimeter/linearref";',
    ],
  ])("does the main job by %s", (_, file, imports) => {
    writeFileSync(`${folder}/${file}`, imports + MAIN_JOB);
    expect(run(folder, process.execPath, file)).toBe("2 21\n");
  });

  describe.each([
    ["Node", []],
    ["a bundle for Node", ["--platform=node"]],
    ["a bundle for browsers", ["--platform=browser"]],
  ])("in %s", (_, flags) => {
    test("reads a table and reprojects it", () => {
      writeFileSync(
        `${folder}/table.mjs`,
        `import { reproject } from "planimeter"; import { openDataset } from "planimeter/files";${TABLE_JOB}`,
      );
      // Outside the project, where a bundle can find nothing that it has left out.
      const bundle = path("table-bundle.mjs");
      if (flags.length > 0)
        run(folder, tool("esbuild"), "table.mjs", "--bundle", "--format=esm", `--outfile=${bundle}`, ...flags);
      expect(run(folder, process.execPath, flags.length > 0 ? bundle : "table.mjs")).toBe("Well 500000\n");
    });
  });

  test("has the command's threads", () => expectThreads(folder));

  test("says how to get the cluster package, and finds it once it is there", () => {
    const worker = (cwd) => () => run(cwd, "node_modules/.bin/planimeter", "worker", "--queue", "none", "--root", ".");
    expect(worker(folder)).toThrow("npm install @planimeter/cluster");
    // It is the package that reads the URL.
    expect(worker(project("cluster", tarball("planimeter"), tarball("planimeter-cluster")))).toThrow("takes a URL");
  }, 300_000);

  test("takes under 15 MB with all that it depends on", () => {
    const bytes = readdirSync(`${folder}/node_modules`, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .reduce((sum, { parentPath, name }) => sum + statSync(`${parentPath}/${name}`).size, 0);
    console.log(`the installed package takes ${bytes} bytes`);
    expect(bytes).toBeLessThan(MOST_INSTALLED_BYTES);
  });

  test.each(["shp", "gpkg", "fgb", "parquet", "arrow", "topojson", "kmz"])("writes and reads .%s", (extension) => {
    const convert = (...args) => run(folder, "node_modules/.bin/planimeter", "convert", ...args);
    convert("SRID=4326;POINT Z (7 8 9)", "-o", `well.${extension}`);
    expect(convert(`well.${extension}`, "--to", "ewkt")).toBe("SRID=4326;POINT Z (7 8 9)\n");
  });

  test("has the command", () => {
    expect(run(folder, "node_modules/.bin/planimeter", "along", "LINESTRING (0 0, 3 4)", "--at", "2.5")).toBe(
      "POINT (1.5 2)\n",
    );
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "preserve"],
  ])("has types under %s resolution that the manual's examples satisfy", (moduleResolution, module) => {
    const examples = blocksOf("ts").filter(({ file, code }) => file.endsWith(".md") && !code.includes('from "pg"'));
    const files = examples.map(({ place, code }) => {
      const name = `${place.replace(/\W/g, "-")}.mts`;
      writeFileSync(`${folder}/${name}`, code);
      return name;
    });
    writeFileSync(
      `${folder}/narrow.cts`,
      'import { readWKT } from "planimeter";\n// @ts-expect-error\nreadWKT("").x;\nreadWKT("", { expect: "Point" }).x;',
    );
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module,
      moduleResolution,
      target: "es2022",
      types: ["node"],
      typeRoots: [`${ROOT}node_modules/@types`],
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: [...files, "narrow.cts"] }));
    expect(run(folder, `${ROOT}node_modules/.bin/tsc`)).toBe("");
  });

  describe("the main job, bundled", () => {
    let bundle = Buffer.alloc(0);
    beforeAll(() => {
      writeFileSync(`${folder}/small.mjs`, `import ${NAMES} from "planimeter";${MAIN_JOB}`);
      const flags = ["--bundle", "--minify", "--format=esm", "--platform=browser", "--outfile=bundle.mjs"];
      run(folder, tool("esbuild"), "small.mjs", ...flags);
      bundle = readFileSync(`${folder}/bundle.mjs`);
      console.log(`the main job bundles to ${gzipSync(bundle).length} bytes gzipped`);
    });

    test("runs, without the formats that it does not use", () => {
      expect(String(bundle)).not.toMatch(/Placemark|proj=/);
      expect(run(folder, process.execPath, "bundle.mjs")).toBe("2 21\n");
    });

    test("is at most 28 kB gzipped", () => {
      expect(gzipSync(bundle).length).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
    });
  });
});

describe("a reader who has only the tarball", () => {
  /** Where a guide starts: an empty folder with the tarball in it. */
  function emptyFolder(page) {
    const folder = path(basename(page, ".md"));
    cpSync(tarball("planimeter"), `${folder}/${TARBALL}`);
    return folder;
  }
  const shell = (command, folder) => typed(command, folder, { ...env, npm_config_prefer_offline: "true" });

  test("can get started", () => follow(GUIDES.start, emptyFolder(GUIDES.start), shell), 300_000);

  // The rest of each is run against the workspace, where the browser and the database are.
  test.each([GUIDES.webMap, GUIDES.routes, GUIDES.postgis])(
    "can set up for %s",
    (page) => {
      const folder = emptyFolder(page);
      for (const { command } of stepsOf(page)) if (/^(?:npm|cp) /.test(command)) shell(command, folder);
      expect(readdirSync(`${folder}/data`)).toEqual(readdirSync(`${ROOT}docs/data`));
    },
    300_000,
  );
});

test("the scoped packages install and work together", () => {
  const folder = project("scoped", ...SCOPED.map((name) => tarball(`planimeter-${name}`)));
  const imports =
    'import { distance, point } from "@planimeter/core"; import { readWKT, writeWKB } from "@planimeter/io"; import { LengthIndexedLine } from "@planimeter/linearref";';
  writeFileSync(`${folder}/main.mjs`, imports + MAIN_JOB);
  expect(run(folder, process.execPath, "main.mjs")).toBe("2 21\n");
  expect(
    run(folder, "node_modules/.bin/planimeter", "buffer", "POINT (0 0)", "--distance", "1", "--cap", "square"),
  ).toBe("POLYGON ((1 1, -1 1, -1 -1, 1 -1, 1 1))\n");
  writeFileSync(
    `${folder}/table.mjs`,
    `import { reproject } from "@planimeter/geodesy"; import { openDataset } from "@planimeter/files";${TABLE_JOB}`,
  );
  expect(run(folder, process.execPath, "table.mjs")).toBe("Well 500000\n");
  expectThreads(folder);
  expect(run(folder, "node_modules/.bin/planimeter", "--version")).toMatch(/^\d+\.\d+\.\d+\n$/);
}, 300_000);

test.each(["planimeter", ...PUBLISHED.map((name) => `planimeter-${name}`)])("%s passes publint and attw", (name) => {
  expect(run(ROOT, tool("publint"), "run", tarball(name), "--strict")).toMatch(/All good/);
  expect(() => run(ROOT, tool("attw"), tarball(name), "--profile", "esm-only")).not.toThrow();
});

test("every package is either private or listed here", () => {
  const isPublic = (name) => !JSON.parse(readFileSync(`${ROOT}packages/${name}/package.json`, "utf8")).private;
  expect(readdirSync(`${ROOT}packages`).filter(isPublic)).toEqual(PUBLISHED.toSorted());
});

test.each([".", ...PUBLISHED.map((name) => `packages/${name}`)])("%s could be published", (folder) => {
  const { name } = JSON.parse(readFileSync(`${ROOT}${folder}/package.json`, "utf8"));
  const [, latest] = /^## (\S+)/m.exec(readFileSync(`${ROOT}CHANGELOG.md`, "utf8"));
  // Offline, since a registry would refuse a version that is already out.
  const printed = run(ROOT + folder, "npm", "publish", "--dry-run", "--ignore-scripts", "--offline");
  expect(printed).toContain(`+ ${name}@${latest}`);
});
