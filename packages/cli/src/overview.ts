// The help of the program as a whole. There are too many commands to give each a line, so it only names them.
import type { Command, Help } from "commander";

const WIDTH = 80;

/** Each heading, with the names of its commands filling the rest of the line and those below. */
function commandGroups(program: Command, help: Help): string[] {
  const groups = new Map<string, string[]>();
  for (const command of program.commands)
    groups.set(command.helpGroup(), [...(groups.get(command.helpGroup()) ?? []), command.name()]);
  const indent = Math.max(...Array.from(groups.keys(), ({ length }) => length)) + 4;
  return Array.from(groups, ([heading, names]) => {
    const lines = help.boxWrap(names.join(", "), WIDTH - indent).split("\n");
    return `  ${heading}`.padEnd(indent) + lines.join(`\n${" ".repeat(indent)}`);
  });
}

export function overview(program: Command, help: Help): string {
  return [
    "Usage: planimeter <command> [inputs] [options]",
    "",
    help.boxWrap(program.description(), WIDTH),
    "",
    "Commands:",
    ...commandGroups(program, help),
    "",
    "Options:",
    "  -h, --help     after a command: what it does, its options and examples",
    "  -V, --version  the version number",
    "",
  ].join("\n");
}
