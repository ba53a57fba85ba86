// Times one task in a process of its own, with the arguments and the output of native/geos.c.
import type { Geometry } from "@planimeter/core";
import { readGeometry, readWKB } from "@planimeter/io";
import { processorTime } from "../race.js";
import { readList } from "./lists.js";
import { type Answer, type Round, TASKS, type TaskName, textsFor } from "./tasks.js";

/** The first rounds pay for compiling. */
const FEWEST_ROUNDS = 5;
const MOST_ROUNDS = 25;
/** No further round starts once they have taken this long in all. */
const BUDGET_MS = 2000;

/** A number that is right only if the answer is. What was written is read back. */
function figureOf(answer: Answer): number {
  if (typeof answer === "number") return answer;
  const geometry = typeof answer === "string" || answer instanceof Uint8Array ? readGeometry(answer) : answer;
  return geometry.type === "Point" && !geometry.isEmpty ? geometry.x : geometry.area || geometry.length;
}

const [name, parameter, ...paths] = process.argv.slice(2) as [TaskName, string, string, string];
const [bytes, otherBytes] = paths.map(readList);
const renewed = (list: readonly Uint8Array[]): Geometry[] => list.map((wkb) => readWKB(wkb));
const texts = textsFor(name, renewed(bytes));
const task = TASKS[name];

let least = Infinity;
let answers: Answer[] = [];
for (let count = 0, spent = 0; count < FEWEST_ROUNDS || (count < MOST_ROUNDS && spent < BUDGET_MS); count++) {
  const items = renewed(bytes);
  const round: Round = { parameter: Number(parameter), others: renewed(otherBytes), bytes, texts };
  const elapsed = processorTime(() => {
    answers = items.map((item, i) => task(item, i, round));
  });
  least = Math.min(least, elapsed);
  spent += elapsed;
}
console.log(
  least,
  answers.reduce<number>((sum, answer) => sum + figureOf(answer), 0),
);
