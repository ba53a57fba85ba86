// The public interface as the build declares it. After a deliberate change, `npx vitest run interface -u` rewrites the report.
import ts from "typescript";
import { expect, test } from "vitest";
import { LIBRARIES, ROOT } from "#support/examples";

const entry = (name) => `${ROOT}dist/${name}/index.d.ts`;
const program = ts.createProgram(LIBRARIES.map(entry), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const exportsOf = (name) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry(name))));

/** Without the members that only the packages themselves can name. */
function declarationText(symbol) {
  const { declarations } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const text = declarations
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join("\n");
  return text
    .replace(/^export (?:declare )?/gm, "")
    .replace(/^ +(?:#private;|(?:abstract |get |set )*\[[A-Z_]+\].*)\n/gm, "");
}

test("the interface is the one in the report", async () => {
  const sections = LIBRARIES.map((name) => {
    const sorted = exportsOf(name).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return `// planimeter/${name}\n\n${sorted.map(declarationText).join("\n")}\n`;
  });
  await expect(sections.join("\n")).toMatchFileSnapshot("interface-report.txt");
});

test("no two packages export one name", () => {
  const names = LIBRARIES.flatMap((name) => exportsOf(name).map((symbol) => symbol.name));
  expect(names).toEqual([...new Set(names)]);
});
