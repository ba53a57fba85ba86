// Joins the panels, the worker, the drawing and the address.
import { readWKB } from "@planimeter/io";
import { Address } from "./link/address.js";
import type { State } from "./link/state.js";
import { CATALOGUE } from "./operations/catalogue.js";
import { find } from "./page/dom.js";
import { EXAMPLES } from "./page/examples.js";
import { onFileDrop } from "./page/files.js";
import { InputPanel } from "./page/input-panel.js";
import { OperationForm } from "./page/operation-form.js";
import { OutputPanel } from "./page/output-panel.js";
import { Runner } from "./page/runner.js";
import { Slider } from "./page/slider.js";
import type { Job, Reply } from "./protocol.js";
import { Viewer } from "./view/viewer.js";

const IN_DEGREES = "A is longitude and latitude, so lengths are in degrees. Tick Metres to measure on the Earth.";

const examples = find<HTMLSelectElement>("#example");
const inputA = new InputPanel("A", edited);
const inputB = new InputPanel("B", edited);
const form = new OperationForm(edited);
const output = new OutputPanel(edited);
const viewer = new Viewer(find("canvas"));
const slider = new Slider((position) => viewer.mark(position));
const runner = new Runner(show, (message) => output.show({ facts: [], text: "", result: { problem: { message } } }));
const address = new Address(current, open);
let job: Job;

function run(): void {
  const { operation, values, metres } = form;
  const { needsB, roles } = CATALOGUE[operation];
  inputB.root.hidden = !needsB;
  inputA.showRole(roles?.[0]);
  inputB.showRole(roles?.[1]);
  job = { a: inputA.source, b: needsB ? inputB.source : undefined, operation, values, metres, ...output.choices };
  output.showBusy();
  runner.submit(job);
}

function edited(): void {
  examples.value = "";
  address.changed();
  run();
}

function show(reply: Reply): void {
  const { drawnAlone, hasSlider, takesMetres, roles = ["a geometry", "a geometry"] } = CATALOGUE[job.operation];
  const [a, b, result] = [reply.a, reply.b, reply.result].map(({ ewkb }) => ewkb && readWKB(ewkb));
  inputA.show(a, reply.a);
  inputB.show(b, reply.b);
  const missing = a ? job.b && !b && `${roles[1]} in B` : `${roles[0]} in A`;
  const isInDegrees = takesMetres && !job.metres && a?.srid === 4326;
  output.show(reply, missing ? `This needs ${missing}.` : isInDegrees ? IN_DEGREES : "");

  const isAlone = drawnAlone === true && result !== undefined;
  const subject = JSON.stringify([job.a.revision, job.b?.revision, job.operation, isAlone && job.values]);
  slider.follow(hasSlider ? a : undefined, job.metres);
  viewer.show(isAlone ? { result } : { a, b, result }, reply.labels ?? [], subject);
}

function current(): State | undefined {
  const { operation, settings, metres } = form;
  const [a, b] = [inputA.state, job.b && inputB.state];
  return a && (b || !job.b) ? { operation, a, b, settings, metres, ...output.choices } : undefined;
}

function open({ operation, a, b = { text: "" }, settings = {}, metres = false, format, packing }: State): void {
  examples.value = "";
  form.set(operation, settings, metres);
  inputA.set(a);
  inputB.set(b);
  output.choose(format, packing);
  run();
}

function openExample(title: string): void {
  open(EXAMPLES[title]);
  examples.value = title;
}

examples.append(...Object.keys(EXAMPLES).map((title) => new Option(title)));
examples.addEventListener("change", () => {
  openExample(examples.value);
  address.changed();
});
// A file dropped beside the inputs would otherwise replace the page.
onFileDrop(document.body, (files) => inputA.load(files));
if (!(await address.follow())) openExample(Object.keys(EXAMPLES)[0]);
