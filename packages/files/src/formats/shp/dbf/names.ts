// The names of fields, and text that has to fit in so many bytes.

const LONGEST_NAME = 10;

export function utf8Length(text: string): number {
  return /[^\0-\x7f]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** The start of a text, in whole characters. */
function cutTo(text: string, byteLength: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(byteLength)).read);
}

interface Rules {
  /** The name that is nearest to the wanted one and has this ending. */
  fit(name: string, ending: string): string;
  /** Names with the same key cannot be told apart. */
  keyOf(name: string): string;
}

const ANY_NAME: Rules = { fit: (name, ending) => name + ending, keyOf: (name) => name };

export const DBF_NAME: Rules = {
  fit: (name, ending) =>
    (cutTo(name.replace(/[\0-\x1f]/g, "_"), LONGEST_NAME - ending.length).trimEnd() || "field") + ending,
  keyOf: (name) => name.toUpperCase(),
};

/** A name that can stay as it is does, and the others are numbered round it. */
export function uniqueNames(wanted: readonly string[], { fit, keyOf }: Rules = ANY_NAME): string[] {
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
