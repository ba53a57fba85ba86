// What the command and @planimeter/cluster know of each other. The command hands itself over as a `Host`, so the
// package works beside `planimeter` and `@planimeter/cli` alike, and brings no second copy of either.

/** A flag's long name without its dashes, and its value as it was typed. */
export type Flag = [name: string, value?: string];

export interface QueuedRun {
  queue: string;
  root: string;
  /** The folder for the parts. */
  output: string;
  command: string;
  /** The files to share out, or patterns for them. */
  inputs: string[];
  /** The argument that every part needs whole, such as the routes. */
  second?: string;
  /** All but `--queue`, `--root` and `--output`. */
  flags: Flag[];
}

export interface WorkerSettings {
  queue: string;
  root: string;
  /** How many parts it works on at once. */
  jobs?: number;
}

export interface PartCall {
  args: string[];
  /** The argument that is this part's input. */
  input: string;
  rowGroup?: number;
  /** Two calls with the same key would make the same of their second input, so one may keep it for the other. */
  secondKey: string;
}

export interface PartOutcome {
  /** What the command said on the way. */
  notes: string[];
  failure?: string;
}

export interface Host {
  version: string;
  /** The commands that may be queued, each with the position of the argument that is shared out. */
  commands: ReadonlyMap<string, number>;
  /** The URL of a module for threads. Its `runPart` takes a `PartCall`, and gives a `PartOutcome`. */
  partModule: string;
  say(message: string): void;
  progress(describe: () => string): void;
  /** Undefined for a file that can only be read whole. */
  rowGroupsIn(path: string): Promise<number | undefined>;
  /** The value of `--to` for the parts that are made of a file, and their extension. */
  outputFor(path: string): { to: string; extension: string };
}

/** A failure that is for the user to read has an `exitCode`. */
export interface Cluster {
  submit(run: QueuedRun, host: Host): Promise<void>;
  work(settings: WorkerSettings, host: Host): Promise<void>;
}
