import { type Coordinate, Envelope, type Geometry } from "@planimeter/core";
import { find } from "../page/dom.js";
import type { Label } from "../protocol.js";
import { Camera } from "./camera.js";
import { listenForGestures, type Moves, ZOOM_STEP } from "./gestures.js";
import { drawGrid } from "./grid.js";
import { drawDot, drawGeometry, drawLabel } from "./shapes.js";

const LAYERS = ["a", "b", "result"] as const;
/** In pixels. Routes are named below their place and events above, so that the two do not collide. */
const LABEL_DROP = { a: 14, result: -15 };
export type Scene = Partial<Record<(typeof LAYERS)[number], Geometry>>;

/** The drawing, with its legend and buttons. */
export class Viewer {
  readonly #camera = new Camera();
  #scene: Scene = {};
  #labels: readonly Label[] = [];
  #subject = "";
  #marker: Coordinate | undefined;
  #isFitted = true;
  #frame: number | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {
    const moved = (isFitted: boolean): void => {
      this.#isFitted = isFitted;
      this.#refresh();
    };
    const moves: Moves = {
      pan: (right, down) => {
        this.#camera.pan(right, down);
        moved(false);
      },
      zoom: (factor, about) => {
        this.#camera.zoom(factor, about);
        moved(false);
      },
      fit: () => moved(true),
    };
    listenForGestures(canvas, moves);
    find("#zoom-in").addEventListener("click", () => moves.zoom(ZOOM_STEP));
    find("#zoom-out").addEventListener("click", () => moves.zoom(1 / ZOOM_STEP));
    find("#fit").addEventListener("click", moves.fit);
    new ResizeObserver(() => this.#refresh()).observe(canvas);
  }

  /** A view that the user has moved stays put while `subject` is the same, so options can be compared close up. */
  show(scene: Scene, labels: readonly Label[], subject: string): void {
    this.#isFitted ||= subject !== this.#subject;
    this.#subject = subject;
    this.#scene = scene;
    this.#labels = labels;
    for (const layer of LAYERS) find(`#legend .${layer}`).hidden = scene[layer]?.isEmpty ?? true;
    this.#refresh();
  }

  mark(position: Coordinate | undefined): void {
    this.#marker = position;
    this.#redraw();
  }

  #refresh(): void {
    this.#camera.width = this.canvas.clientWidth;
    this.#camera.height = this.canvas.clientHeight;
    if (this.#isFitted) this.#camera.fit(this.#extent());
    this.#redraw();
  }

  #extent(): Envelope {
    const extent = new Envelope();
    for (const geometry of Object.values(this.#scene)) {
      if (!geometry) continue;
      const { envelope } = geometry;
      if (Number.isFinite(envelope.width + envelope.height)) extent.expandToInclude(envelope);
      else for (const { x, y } of geometry.coordinates()) if (Number.isFinite(x + y)) extent.expandToInclude(x, y);
    }
    return extent;
  }

  #redraw(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#draw();
    });
  }

  #draw(): void {
    const camera = this.#camera;
    const context = this.canvas.getContext("2d");
    if (!context) return;
    this.canvas.width = Math.round(camera.width * devicePixelRatio);
    this.canvas.height = Math.round(camera.height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    drawGrid(context, camera);
    const style = getComputedStyle(this.canvas);
    for (const layer of LAYERS) {
      const geometry = this.#scene[layer];
      const weight = layer === "result" ? { width: 2.5, opacity: 0.35 } : { width: 1.5, opacity: 0.1 };
      if (geometry)
        drawGeometry(context, camera, geometry, { colour: style.getPropertyValue(`--${layer}`), ...weight });
    }
    for (const { text, x, y, layer } of this.#labels) {
      const [column, row] = camera.toPixel(x, y);
      drawLabel(context, [column, row + LABEL_DROP[layer]], text, style.getPropertyValue(`--${layer}`));
    }
    if (!this.#marker) return;
    const pixel = camera.toPixel(this.#marker.x, this.#marker.y);
    drawDot(context, pixel, 8, "#fff");
    drawDot(context, pixel, 6, style.getPropertyValue("--marker"));
  }
}
