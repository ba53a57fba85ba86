// A spreadsheet runs a cell that starts like a formula. An apostrophe in front keeps it text, and reading takes it off.

const LIKE_A_FORMULA = /^'*(?:[\t\r]|\s*[-+=@＝＋－＠])/;
const NUMBER = /^[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?$/i;

function needsGuard(text: string): boolean {
  return LIKE_A_FORMULA.test(text) && !NUMBER.test(text);
}

export function guarded(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell.slice(1)) ? cell.slice(1) : cell;
}
