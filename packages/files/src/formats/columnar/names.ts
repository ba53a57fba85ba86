/** The name, with a number after it if it is taken. */
export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  let unused = name;
  for (let i = 1; isTaken(unused); i++) unused = `${name}_${i}`;
  return unused;
}

/** For a column of the format's own. Databases take names that differ in letter case for the same. */
export function nameBeside(name: string, columns: readonly { name: string }[]): string {
  return unusedName(name, (wanted) => columns.some((column) => column.name.toLowerCase() === wanted));
}
