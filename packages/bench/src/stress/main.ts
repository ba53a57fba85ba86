// `npm run stress -- [COUNT] [FIRST]` overlays and splits that many hard pairs, and checks every result.
import { checkPair } from "./checks.js";
import { checkCoverages } from "./coverages.js";
import { pairNumber } from "./pairs.js";
import { checkSplits } from "./split.js";

const [count = 5000, first = 0] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count + first) || count < 1 || first < 0)
  throw new Error("usage: npm run stress -- [COUNT] [FIRST]");

let failed = 0;
for (let number = first; number < first + count; number++) {
  const { family, pair, random } = pairNumber(number);
  try {
    checkPair(pair, random);
    checkSplits(pair, random);
    checkCoverages(pair, random);
  } catch (error) {
    failed++;
    console.log(`pair ${number} (${family}): ${error}\n${pair.join("\n")}`);
  }
  if ((number + 1) % 50_000 === 0) console.error(`${number + 1 - first} pairs, ${failed} failed`);
}
console.log(`stress: ${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
