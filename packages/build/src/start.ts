// `npm start`: a tour of the command on a sample, or the command itself when there are arguments.
import { fileURLToPath } from "node:url";
import { run } from "@planimeter/cli";

const BORDER = "docs/data/portugal-spain-border.wkt";
const LISBON = "POINT (-9.1393 38.7223)";
const POSTS = ["along", BORDER, "--geodesic", "--every", "250000"];
const TOUR = [
  ["The border between Portugal and Spain, from Natural Earth: its envelope and length, in degrees", "info", BORDER],
  ["The same on the Earth, with its length in metres", "info", BORDER, "--geodesic"],
  ["Its distance to Lisbon, in degrees", "distance", BORDER, LISBON],
  ["The same in metres", "distance", BORDER, LISBON, "--geodesic"],
  ["A point every 250 km along it, as WKT", ...POSTS, "--decimals", "4"],
  ["The same points as WKB", ...POSTS, "--to", "wkb"],
  ["The same points as TWKB", ...POSTS, "--to", "twkb"],
];

const args = process.argv.slice(2);
if (args.length > 0) {
  // npm runs scripts in the project's root, but the user's paths start from where they typed.
  process.chdir(process.env.INIT_CWD ?? ".");
  process.exitCode = await run(args);
} else {
  process.chdir(fileURLToPath(new URL("../../..", import.meta.url)));
  for (const [title, ...command] of TOUR) {
    console.log(
      `# ${title}\n$ planimeter ${command.map((word) => (word.includes(" ") ? `"${word}"` : word)).join(" ")}`,
    );
    process.exitCode ||= await run(command);
    console.log();
  }
}
