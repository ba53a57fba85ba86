// biome-ignore lint/suspicious/noExplicitAny: each peer has objects of its own, which the harness only hands back to it
export type Untyped = any;

/** A peer's module. Loading it by a computed name keeps its types, good or missing, out of the build. */
export function peer(name: string): Promise<Untyped> {
  return import(name);
}
