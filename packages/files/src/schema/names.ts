// Names of fields that a format can tell apart.

export interface NameRules {
  /** The name that is nearest to the wanted one and has this ending. */
  fit(name: string, ending: string): string;
  /** Names with the same key cannot be told apart. */
  keyOf(name: string): string;
}

const ANY_NAME: NameRules = { fit: (name, ending) => name + ending, keyOf: (name) => name };

/** A name that can stay as it is does, and the others are numbered round it. */
export function uniqueNames(wanted: readonly string[], { fit, keyOf }: NameRules = ANY_NAME): string[] {
  const taken = new Set<string>();
  const take = (name: string): boolean => !taken.has(keyOf(name)) && Boolean(taken.add(keyOf(name)));
  const stays = wanted.map((name) => fit(name, "") === name && take(name));
  return wanted.map((name, i) => {
    for (let number = 0; !stays[i]; number++) {
      const other = fit(name, number === 0 ? "" : `_${number}`);
      if (take(other)) return other;
    }
    return name;
  });
}
