// kmatch match
import { createReadStream, fstatSync, type Stats, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../base/errors.js";
import { reasonOf } from "../base/files.js";
import type { MatchFileOptions } from "../matching/study/options.js";
import { type Arguments, type Command, EXIT, integer } from "./command.js";
import { isStandardOutput, sinkFor, warn } from "./terminal.js";

function optionsOf(args: Arguments): MatchFileOptions {
  // The library checks each of these words.
  const words = Object.fromEntries(
    ["group", "cost", "assign", "scale", "method", "decimal", "encoding"].map((flag) => [flag, args.text(flag)]),
  ) as MatchFileOptions;
  return {
    ...words,
    score: args.list("score"),
    by: args.list("by"),
    k: integer(args, "k"),
    seed: integer(args, "seed"),
    arms: args
      .text("arms")
      ?.split(",")
      .map((arm) => arm.trim()),
    separator: args.text("separator")?.replace(/^(tab|\\t)$/, "\t"),
    keepFormulas: args.has("keep-formulas"),
    onNotice: warn,
  };
}

function statOf(path: string): Stats | undefined {
  try {
    return path === "-" ? fstatSync(0) : statSync(path);
  } catch {
    return undefined; // Reading or writing it says why.
  }
}

/** Links and other spellings of a path lead to the same file, so files are compared and not names. */
function isSameFile(one: string, other: string): boolean {
  const a = statOf(one);
  const b = statOf(other);
  return a && b ? a.isFile() && a.dev === b.dev && a.ino === b.ino : resolve(one) === resolve(other);
}

function requireSeparateFiles(input: string, args: Arguments): void {
  const [out, plot] = [args.text("out"), args.text("plot")].map((path) => (isStandardOutput(path) ? undefined : path));
  const clash = [out, plot].find((path) => path !== undefined && isSameFile(input, path));
  if (clash !== undefined) throw new InputError(`${clash} is the input file, which is never overwritten`);
  if (out && plot && isSameFile(out, plot)) throw new InputError("--out and --plot name the same file");
  const toStandardOutput = [
    args.has("json") || !out,
    args.has("json") && args.has("out") && !out,
    args.has("plot") && !plot,
  ];
  if (toStandardOutput.filter(Boolean).length > 1) throw new InputError("only one result can go to standard output");
}

async function readInput(path: string, requireSize: (bytes: number) => void): Promise<Buffer> {
  requireSize(statOf(path)?.size ?? 0);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += (chunk as Buffer).length;
      requireSize(size);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot read ${path}: ${reasonOf(error)}`);
  }
  return Buffer.concat(chunks);
}

export const matchCommand: Command = {
  name: "match",
  operands: "FILE",
  summary: "Match the subjects of a CSV file into tuples (FILE may be -)",
  flags: {
    score: { value: "COL", help: "the column to match on; repeat it for Euclidean space", repeats: true },
    k: { value: "K", help: "the size of a tuple" },
    group: { value: "COL", help: "take one member from each group in this column" },
    by: { value: "COL", help: "match only within the strata of this column; may be repeated", repeats: true },
    cost: { value: "COST", help: "abs (default) or squared" },
    arms: { value: "NAMES", help: "names, one for each member of a tuple: placebo,A,B" },
    assign: { value: "HOW", help: "balanced (default) or random" },
    seed: { value: "N", help: "breaks ties at random, and draws the random arms" },
    scale: { value: "SCALE", help: "for several scores: z (default) or none" },
    method: { value: "METHOD", help: "for several scores: best (default), line, contraction, or with --group chain" },
    out: { value: "FILE", help: "a file for the rows instead of standard output" },
    plot: { value: "FILE", help: "an SVG file to draw the tuples in" },
    json: { help: "print one JSON object instead of the rows" },
    "keep-formulas": { help: "leave text such as =A1 as it is, without an apostrophe" },
    decimal: { value: "MARK", help: "point or comma, if the file does not show which" },
    separator: { value: "CHAR", help: "one character, or tab, if the file does not show which" },
    encoding: { value: "NAME", help: "such as windows-1250, if the file does not show which" },
  },
  examples: [
    ["match patients.csv --score age --arms placebo,A,B", "triples, with balanced arms"],
    ["match patients.csv --score age --group site", "one patient from each site"],
    ["match patients.csv --score age --score bmi --k 2 --by sex", "pairs in space, within strata"],
  ],
  async run(args) {
    const [input, extra] = args.operands;
    if (extra !== undefined) throw new InputError(`match reads one file, but "${extra}" is a second`);
    const options = optionsOf(args);
    const [{ match }, { requireConsistent }, { requireFileSize }, { summaryOf }] = await Promise.all([
      import("../matching/study/match.js"),
      import("../matching/study/options.js"),
      import("../matching/table/decode.js"),
      import("./summary.js"),
    ]);
    requireConsistent(options);
    requireSeparateFiles(input, args);
    const writeRows = await sinkFor(args.text("out"));
    const writePlot = await sinkFor(args.text("plot"));
    const writeOutput = await sinkFor("-");

    const matched = match(await readInput(input, requireFileSize), options);
    if (args.has("out") || !args.has("json")) {
      await writeRows(matched.csv({ forFile: !isStandardOutput(args.text("out")) }));
    }
    if (args.has("plot")) await writePlot([matched.svg()]);
    if (args.has("json")) await writeOutput([`${JSON.stringify(matched.report)}\n`]);
    process.stderr.write(summaryOf(matched.report));
    return EXIT.ok;
  },
};
