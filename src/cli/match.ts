// kmatch match
import { InputError } from "../base/errors.js";
import type { MatchProgress } from "../matching/solve/result/matching.js";
import type { MatchFileOptions } from "../matching/study/options.js";
import { type Arguments, type Command, EXIT, integer } from "./command.js";
import { pointOutEndings, readInput, requireSeparateFiles } from "./match-files.js";
import { barOf, withStatusLine } from "./progress.js";
import { isStandardOutput, sinkFor, warn } from "./terminal.js";

const WORDS = [
  "group",
  "focal",
  "cost",
  "assign",
  "leftovers",
  "scale",
  "method",
  "effort",
  "decimal",
  "encoding",
  "sheet",
];
const LISTS = ["score", "propensity", "caliper", "by", "covariate"];
const WHOLE_NUMBERS = ["k", "ratio", "tuples", "seed"];

function optionsOf(args: Arguments): MatchFileOptions {
  // The library checks each of these values.
  const plain = Object.fromEntries([
    ...WORDS.map((flag) => [flag, args.text(flag)]),
    ...LISTS.map((flag) => [flag, args.list(flag)]),
    ...WHOLE_NUMBERS.map((flag) => [flag, integer(args, flag)]),
  ]) as MatchFileOptions;
  return {
    ...plain,
    logit: args.has("logit"),
    arms: args
      .text("arms")
      ?.split(",")
      .map((arm) => arm.trim()),
    separator: args.text("separator")?.replace(/^(tab|\\t)$/, "\t"),
    dateFormat: args.text("date-format"),
    keepFormulas: args.has("keep-formulas"),
    onNotice: warn,
  };
}

export const matchCommand: Command = {
  name: "match",
  operands: "FILE",
  summary: "Match the subjects of a CSV or .xlsx file into tuples (FILE may be -)",
  flags: {
    score: { value: "COL", help: "the column to match on; repeat it for Euclidean space", repeats: true },
    propensity: {
      value: "COL",
      help: "match on a logistic regression of being focal; repeat it for each column",
      repeats: true,
    },
    logit: { help: "match on the logit of the propensity" },
    k: { value: "K", help: "the size of a tuple" },
    group: { value: "COL", help: "take one member from each group in this column" },
    focal: { value: "LABEL", help: "the focal one of two groups (default: the smaller)" },
    ratio: { value: "M", help: "up to M partners for each focal member" },
    caliper: {
      value: "WIDTH",
      help: "the most that a tuple's scores may differ: 2, 0.2sd or COL=2; may be repeated",
      repeats: true,
    },
    tuples: { value: "N", help: "only the N tuples that cost least together" },
    covariate: { value: "COL", help: "report this column's balance too; may be repeated", repeats: true },
    by: { value: "COL", help: "match only within the strata of this column; may be repeated", repeats: true },
    cost: { value: "COST", help: "abs (default) or squared" },
    arms: {
      value: "NAMES",
      help: "names, one for each member of a tuple: placebo,A,B; a repeated name is a larger arm",
    },
    leftovers: { value: "assign", help: "give an arm to usable rows that are in no tuple" },
    assign: { value: "HOW", help: "balanced (default) or random" },
    seed: { value: "N", help: "breaks ties at random, and draws the random arms" },
    scale: { value: "SCALE", help: "for several scores: z (default), none or mahalanobis" },
    effort: { value: "LEVEL", help: "where no exact method is at hand: quick, normal (default) or thorough" },
    method: { value: "METHOD", help: "for several scores: best (default), line, contraction, or with --group chain" },
    out: { value: "FILE", help: "a file for the rows instead of standard output" },
    plot: { value: "FILE", help: "an SVG file to draw the tuples in" },
    json: { help: "print one JSON object instead of the rows" },
    "keep-formulas": { help: "leave text such as =A1 as it is, without an apostrophe" },
    sheet: { value: "NAME", help: "the sheet of an .xlsx workbook" },
    "date-format": { value: "FORMAT", help: "such as DD/MM/YYYY or YYYYMMDD, if the dates do not show which" },
    decimal: { value: "MARK", help: "point or comma, if the file does not show which" },
    separator: { value: "CHAR", help: "one character, or tab, if the file does not show which" },
    encoding: { value: "NAME", help: "such as windows-1250, if the file does not show which" },
  },
  examples: [
    ["match patients.csv --score age --arms placebo,A,B", "triples, with balanced arms"],
    ["match patients.csv --score age --group site", "one patient from each site"],
    ["match patients.csv --score age --score bmi --k 2 --by sex", "pairs in space, within strata"],
    [
      "match study.xlsx --group treated --propensity age --propensity sex --ratio 2 --caliper 0.2sd",
      "two controls for each",
    ],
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

    const bytes = await readInput(input, requireFileSize);
    // Matching is synchronous, and no handler stands in the way of Ctrl-C while it runs.
    const matched = await withStatusLine((show) => {
      const onProgress = show && (({ stage, share }: MatchProgress) => show(`${barOf(share)}  ${stage}`));
      return Promise.resolve(match(bytes, { ...options, onProgress }));
    });
    if (args.has("out") || !args.has("json")) {
      await writeRows(matched.csv({ forFile: !isStandardOutput(args.text("out")) }));
    }
    if (args.has("plot")) await writePlot([matched.svg()]);
    if (args.has("json")) await writeOutput([`${JSON.stringify(matched.report)}\n`]);
    pointOutEndings(args);
    process.stderr.write(summaryOf(matched.report));
    return EXIT.ok;
  },
};
