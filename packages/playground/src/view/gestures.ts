import type { Pixel } from "./camera.js";

export interface Moves {
  pan(right: number, down: number): void;
  zoom(factor: number, about?: Pixel): void;
  fit(): void;
}

export const ZOOM_STEP = 1.5;
const KEY_STEP = 40;

export function listenForGestures(canvas: HTMLCanvasElement, { pan, zoom, fit }: Moves): void {
  const pointers = new Map<number, Pixel>();
  const pixelOf = (event: MouseEvent): Pixel => [event.offsetX, event.offsetY];

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
  });
  canvas.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = pixelOf(event);
    pointers.set(event.pointerId, to);
    pan((to[0] - from[0]) / pointers.size, (to[1] - from[1]) / pointers.size);
    const other = [...pointers.values()].find((pixel) => pixel !== to);
    if (!other) return;
    const spread = ([x, y]: Pixel): number => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
    zoom(spread(to) / spread(from), [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]);
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
  }
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
      zoom(2 ** (-pixels / 300), pixelOf(event));
    },
    { passive: false },
  );

  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => pan(KEY_STEP, 0),
    ArrowRight: () => pan(-KEY_STEP, 0),
    ArrowUp: () => pan(0, KEY_STEP),
    ArrowDown: () => pan(0, -KEY_STEP),
    "+": () => zoom(ZOOM_STEP),
    "=": () => zoom(ZOOM_STEP),
    "-": () => zoom(1 / ZOOM_STEP),
    "0": fit,
  };
  canvas.addEventListener("keydown", (event) => {
    const move = keys[event.key];
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move();
  });
}
