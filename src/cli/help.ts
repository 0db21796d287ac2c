// The help texts. Descriptions wrap to the terminal; an example stays on one line, so that it can be copied.
import type { Command } from "./command.js";

const WIDEST = 100;
const NARROWEST_COLUMN = 30;

function wrapped(text: string, width: number): string[] {
  const lines = [];
  let line = "";
  for (const word of text.split(" ")) {
    if (line !== "" && line.length + 1 + word.length > width) {
      lines.push(line);
      line = word;
    } else {
      line = line === "" ? word : `${line} ${word}`;
    }
  }
  return [...lines, line];
}

function twoColumns(rows: readonly (readonly [string, string])[]): string {
  const indent = Math.max(...rows.map(([name]) => name.length)) + 4;
  const width = Math.max(NARROWEST_COLUMN, Math.min(WIDEST, process.stdout.columns || WIDEST) - indent);
  const lines = rows.map(
    ([name, text]) => `  ${name}`.padEnd(indent) + wrapped(text, width).join(`\n${" ".repeat(indent)}`),
  );
  return lines.join("\n");
}

function examplesText(examples: Command["examples"]): string {
  return `Examples:\n${examples.map(([words, purpose]) => `  kmatch ${words}\n      ${purpose}\n`).join("")}`;
}

export function helpOf({ name, operands, summary, flags, examples }: Command): string {
  const usage = ["kmatch", name, operands, "[options]"].filter(Boolean).join(" ");
  const rows = Object.entries(flags).map(
    ([flag, { value, help }]) => [value ? `--${flag} ${value}` : `--${flag}`, help] as const,
  );
  const options = twoColumns([...rows, ["-h, --help", "show this help"]]);
  return `${usage}\n\n${summary}\n\nOptions:\n${options}\n\n${examplesText(examples)}`;
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    "kmatch <command> [options]",
    'Proofs and algorithms for Josef Bukac\'s "Matching on a line", arXiv:1805.00214',
    `Commands:\n${twoColumns(commands.map(({ name, summary }) => [name, summary]))}`,
    `Options:\n${twoColumns([
      ["-h, --help", "show this help"],
      ["--version", "show the version"],
    ])}`,
    examplesText([
      ["paper", "verify the whole paper"],
      ["help prove", "options and examples of one command"],
    ]),
  ].join("\n\n");
}
