// Every command, and how to load it.
import type { Definition } from "./command.js";
import { UsageError } from "./errors.js";

export interface Listed {
  heading: string;
  definition: Definition;
}

interface Module {
  heading: string;
  /** Left out for a module of many commands. */
  name?: string;
  load(): Promise<Definition | Definition[]>;
}

const LOOK = "Look and convert:";
const MEASURE = "Measure:";
const TEST = "Test and pick:";

const MODULES: readonly Module[] = [
  { heading: LOOK, name: "info", load: async () => (await import("./commands/info.js")).info },
  { heading: LOOK, name: "convert", load: async () => (await import("./commands/convert.js")).convert },
  { heading: LOOK, name: "reproject", load: async () => (await import("./commands/reproject.js")).reproject },
  { heading: LOOK, name: "plot", load: async () => (await import("./commands/plot.js")).plot },
  { heading: LOOK, name: "grid", load: async () => (await import("./commands/grid.js")).grid },
  { heading: MEASURE, name: "distance", load: async () => (await import("./commands/distance.js")).distance },
  { heading: MEASURE, name: "along", load: async () => (await import("./commands/along.js")).along },
  { heading: MEASURE, name: "project", load: async () => (await import("./commands/project.js")).project },
  { heading: MEASURE, name: "events", load: async () => (await import("./commands/events.js")).events },
  { heading: MEASURE, name: "locate", load: async () => (await import("./commands/locate.js")).locate },
  { heading: TEST, name: "filter", load: async () => (await import("./commands/filter.js")).filter },
  { heading: TEST, name: "join", load: async () => (await import("./commands/join.js")).join },
  { heading: TEST, load: async () => (await import("./commands/relations.js")).relations },
  { heading: "Combine and repair:", load: async () => (await import("./commands/overlays.js")).overlays },
  { heading: "Cut and mend:", load: async () => (await import("./commands/cuts.js")).cuts },
  { heading: "Make shapes:", load: async () => (await import("./commands/shapes.js")).shapes },
  { heading: "Triangles and cells:", load: async () => (await import("./commands/triangles.js")).triangles },
  { heading: "Coverages:", load: async () => (await import("./commands/coverages.js")).coverages },
  { heading: "Move:", load: async () => (await import("./commands/moves.js")).moves },
];

/** Words that people try, and that are too unlike the command for "did you mean" to find it. */
const OTHER_NAMES: ReadonlyMap<string | undefined, string> = new Map([
  ["area", "info --each"],
  ["length", "info --each"],
  ["bbox", "info --summary"],
  ["dissolve", "union-all"],
  ["transform", "reproject"],
]);

async function listed({ heading, load }: Module): Promise<Listed[]> {
  return [await load()].flat().map((definition) => ({ heading, definition }));
}

/** The one command that a word names. For any other word it is all of them, for the help and for "did you mean". */
export async function commandsFor(word: string | undefined): Promise<Listed[]> {
  if (OTHER_NAMES.has(word)) throw new UsageError(`unknown command '${word}'; try ${OTHER_NAMES.get(word)}`);
  const own = MODULES.filter(({ name }) => name === word);
  for (const module of own.length > 0 ? own : MODULES.filter(({ name }) => name === undefined)) {
    const found = (await listed(module)).filter(({ definition }) => definition.usage.split(" ")[0] === word);
    if (found.length > 0) return found;
  }
  return (await Promise.all(MODULES.map(listed))).flat();
}
