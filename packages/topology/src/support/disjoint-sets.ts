// Union-find over an array in which each item starts as its own parent.

type Parents = { [item: number]: number };

export function rootOf(parents: Parents, item: number): number {
  let at = item;
  for (; parents[at] !== at; at = parents[at]) parents[at] = parents[parents[at]];
  return at;
}

/** False if the two were in one set already. */
export function join(parents: Parents, a: number, b: number): boolean {
  const first = rootOf(parents, a);
  const second = rootOf(parents, b);
  parents[Math.max(first, second)] = Math.min(first, second);
  return first !== second;
}
