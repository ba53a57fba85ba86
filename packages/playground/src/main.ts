// Joins the panels, the worker and the drawing.
import { readWKB } from "@planimeter/io";
import { CATALOGUE } from "./operations/catalogue.js";
import { find } from "./page/dom.js";
import { EXAMPLES, type Example } from "./page/examples.js";
import { onFileDrop } from "./page/files.js";
import { InputPanel } from "./page/input-panel.js";
import { OperationForm } from "./page/operation-form.js";
import { OutputPanel } from "./page/output-panel.js";
import { Runner } from "./page/runner.js";
import { Slider } from "./page/slider.js";
import type { Job, Reply } from "./protocol.js";
import { Viewer } from "./view/viewer.js";

const inputA = new InputPanel("A", update);
const inputB = new InputPanel("B", update);
const form = new OperationForm(update);
const output = new OutputPanel(update);
const viewer = new Viewer(find("canvas"));
const slider = new Slider((position) => viewer.mark(position));
const runner = new Runner(show, (message) => output.show({ facts: [], text: "", result: { problem: { message } } }));
let job: Job;

function update(): void {
  const { operation, values, metres } = form;
  const { needsB } = CATALOGUE[operation];
  inputB.root.hidden = !needsB;
  job = { a: inputA.source, b: needsB ? inputB.source : undefined, operation, values, metres, ...output.choices };
  output.showBusy();
  runner.submit(job);
}

function show(reply: Reply): void {
  const [a, b, result] = [reply.a, reply.b, reply.result].map(({ ewkb }) => ewkb && readWKB(ewkb));
  inputA.show(a, reply.a);
  inputB.show(b, reply.b);
  const missing = a ? job.b && !b && "B" : "A";
  output.show(reply, missing ? `This needs a geometry in ${missing}.` : "");

  const isAlone = CATALOGUE[job.operation].drawnAlone === true && result !== undefined;
  const scene = isAlone ? { result } : { a, b, result };
  viewer.show(scene, JSON.stringify([job.a.revision, job.b?.revision, job.operation, isAlone && job.values]));
  slider.follow(
    [
      ["A", scene.a],
      ["B", scene.b],
      ["the result", result],
    ],
    job.metres && !isAlone,
  );
}

function open({ a, b, operation, metres = false }: Example): void {
  form.set(operation, metres);
  inputA.setText(a);
  inputB.setText(b);
}

const examples = find<HTMLSelectElement>("#example");
examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
examples.addEventListener("change", () => open(EXAMPLES[examples.selectedIndex]));
// A file dropped beside the inputs would otherwise replace the page.
onFileDrop(document.body, (files) => inputA.load(files));
open(EXAMPLES[0]);
