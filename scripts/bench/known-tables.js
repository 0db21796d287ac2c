// Seeded tables whose truth is known: which rows are subjects, and what gives each of the others away.
import { range } from "../../dist/base/counting.js";
import { createRandom } from "../../dist/base/random.js";

const list = (text) => text.split("|");

const NAMES = list(
  "Anna|Bert|Carl|Dora|Emil|Fay|Gus|Hana|Ivo|Jin|Kofi|Lena|Mira|Noor|Olga|Piet|Rosa|Sven|Tara|Uma|Vera|Wim|Yuki|Zoe|" +
    "Ada|Ben|Cleo|Dev|Eva|Finn|Gia|Hugo|Ines|Jon|Kai|Leo|Mae|Ned|Oona|Pia|Raj|Sia|Tom|Ulf|Anne-Marie|McKay|Li Na",
);
const NAMES_LIKE_SUMMARIES = list("Max|Min|Sum|Mode|Total|Ave|Suma|Range");
const COMMENTS = list("good|poor|average|fine|below average|total loss|fair|max dose");

/** The words for a mean, a total, a standard deviation, a median, a minimum, a maximum and a count. */
const LANGUAGES = [
  "Mean|Total|SD|Median|Min|Max|N",
  "average|sum|stdev|median|minimum|maximum|count",
  "MEAN:|TOTAL:|Std. Dev.|MEDIAN:|MIN:|MAX:|n =",
  "Group mean|Grand total|Std deviation|Group median|Min value|Max value|Count (n)",
  "Mittelwert|Summe|Stabw|Median|Minimum|Maximum|Anzahl",
  "Moyenne|Somme|Écart-type|Médiane|Min.|Max.|Effectif",
  "Media|Suma|Desv. est.|Mediana|Mínimo|Máximo|Recuento",
  "Среднее|Итого|Ст. откл.|Медиана|Мин|Макс|Количество",
  "平均|合計|標準偏差|中央値|最小|最大|件数",
].map(list);
/** The reader has no word of these, so only arithmetic can tell. */
const UNKNOWN_LANGUAGES = [
  "Meðaltal|Samtals|Staðalfrávik|Miðgildi|Lágmark|Hámark|Fjöldi",
  "Wastani|Jumla|Mkengeuko|Kati|Chini|Juu|Idadi",
  "Cymedr|Cyfanswm|Gwyriad safonol|Canolrif|Lleiaf|Mwyaf|Nifer",
].map(list);

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const mean = (values) => total(values) / values.length;
const STATISTICS = [
  mean,
  total,
  (values) => Math.sqrt(total(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1)),
  (values) => mean([values.length >> 1, (values.length - 1) >> 1].map((at) => values.toSorted((x, y) => x - y)[at])),
  (values) => Math.min(...values),
  (values) => Math.max(...values),
  (values) => values.length,
];
/** The statistics of a summary, by their places in those lists. */
const SUMMARIES = [[0], [0], [1], [1], [0, 2], [0, 2, 6], [1, 0], [3], [0, 2, 4, 5], [6, 0, 2]];

function diceOf(seed) {
  const random = createRandom(seed, "tables");
  return {
    ...random,
    oneOf: (choices) => choices[random.below(choices.length)],
    chance: (share) => random.fraction() < share,
    bell: () => 2 * (random.fraction() + random.fraction() + random.fraction()) - 3,
  };
}

function planOf({ oneOf, chance }) {
  const isClean = chance(0.3);
  const column = () => {
    const [centre, deviation] = oneOf([
      [25, 4],
      [55, 14],
      [300, 60],
      [40, 20],
    ]);
    return { centre, deviation, decimals: oneOf([0, 0, 1, 2]) };
  };
  return {
    isClean,
    size: oneOf([4, 4, 5, 6, 8, 10, 12, 20, 30, 45]),
    identifiers: oneOf(["coded", "coded", "counted", "names", "none"]),
    columns: range(1, oneOf([1, 1, 2, 3, 5])).map(column),
    hasSex: chance(0.5),
    hasComments: chance(0.15),
    separator: oneOf([",", ",", ";", "\t"]),
    place: isClean ? "none" : oneOf(["none", "footer", "footer", "footer", "blocks", "top"]),
    hasGaps: chance(0.4),
    statistics: oneOf(SUMMARIES),
    words: oneOf([...LANGUAGES, ...LANGUAGES.slice(0, 2), ...UNKNOWN_LANGUAGES, undefined, undefined]),
    /** Beyond those of the subjects. */
    furtherDecimals: oneOf([0, 1, 1, 2, 6]),
    isStale: chance(0.12),
    lookalikes: !isClean && chance(0.4),
    panel: isClean ? undefined : oneOf([undefined, undefined, undefined, undefined, "left", "right"]),
    secondHeader: !isClean && chance(0.1),
  };
}

function subjectsOf(plan, { oneOf, chance, bell, shuffle }) {
  const count = plan.size * (plan.place === "blocks" ? 2 : 1);
  const names = shuffle([...NAMES]);
  const identifierOf = {
    coded: (row) => `m${row + 1}`,
    counted: (row) => `${row + 1}`,
    names: (row) => names[row] ?? `${names[row % names.length]}a`,
    none: () => "",
  }[plan.identifiers];
  const plain = COMMENTS.filter((comment) => plan.lookalikes || !/average|total|max/.test(comment));
  const subjects = range(0, count - 1).map((row) => ({
    identifier: identifierOf(row),
    values: plan.columns.map(({ centre, deviation, decimals }) =>
      Math.abs(centre + deviation * bell()).toFixed(decimals),
    ),
    sex: oneOf(["F", "M"]),
    comment: chance(0.7) ? oneOf(plain) : "",
    truth: { isSubject: true },
  }));
  if (!plan.lookalikes) return subjects;

  const odd = oneOf([subjects.at(-1), subjects[0], oneOf(subjects)]);
  const others = subjects.filter((subject) => subject !== odd).map(({ values }) => Number(values[0]));
  const disguise = oneOf(["name", "no identifier", "near the mean", "outlier"]);
  if (disguise === "name" && plan.identifiers === "names") odd.identifier = oneOf(NAMES_LIKE_SUMMARIES);
  if (disguise === "no identifier") odd.identifier = "";
  if (disguise === "near the mean") odd.values[0] = mean(others).toFixed(plan.columns[0].decimals);
  if (disguise === "outlier") odd.values[0] = (3 * Number(odd.values[0])).toFixed(plan.columns[0].decimals);
  return subjects;
}

function summariesOf(plan, subjects, { bell }) {
  return plan.statistics.map((statistic, place) => {
    const values = plan.columns.map(({ decimals }, column) => {
      const figure = STATISTICS[statistic](subjects.map((subject) => Number(subject.values[column])));
      const shown = plan.isStale ? figure * (1.15 + 0.03 * bell()) + 1 : figure;
      return String(Number(shown.toFixed(decimals + plan.furtherDecimals)));
    });
    const label = plan.words?.[statistic] ?? "";
    const hasLabelCell = plan.identifiers !== "none" || plan.hasSex;
    const truth = {
      isSummary: true,
      hasWord: hasLabelCell && LANGUAGES.includes(plan.words),
      rightColumns: plan.isStale ? 0 : values.length,
      isUnlike: plan.identifiers === "names" ? label === "" : plan.identifiers !== "none",
      followsSummary: place > 0,
    };
    return { identifier: label, values, sex: plan.identifiers === "none" ? label : "", comment: "", truth };
  });
}

/** Undefined stands for an empty row. */
function rowsOf(plan, subjects, dice) {
  const gap = plan.hasGaps ? [undefined] : [];
  const summed = (some) => summariesOf(plan, some, dice);
  if (plan.place === "footer") return [...subjects, ...gap, ...summed(subjects)];
  if (plan.place === "top") return [...summed(subjects), ...gap, ...subjects];
  if (plan.place === "none") return subjects;
  const first = subjects.slice(0, plan.size);
  const second = subjects.slice(plan.size);
  return [...first, ...summed(first), ...gap, ...second, ...summed(second)];
}

function withPanel(plan, lines, subjects, { below }) {
  const scores = subjects.map(({ values }) => Number(values[0]));
  const start = below(Math.min(lines.length - 1, 8));
  return lines.map((cells, line) => {
    const statistic = line > 0 ? [0, 2, 6][line - 1 - start] : undefined;
    const panel =
      statistic === undefined ? ["", ""] : [LANGUAGES[0][statistic], STATISTICS[statistic](scores).toFixed(1)];
    if (cells.length === 0) return cells;
    return plan.panel === "left" ? [...panel, "", ...cells] : [...cells, "", ...panel];
  });
}

/** `truths` has an entry for each row that is not empty. The score is the column x. */
export function knownTable(seed) {
  const dice = diceOf(seed);
  const plan = planOf(dice);
  const subjects = subjectsOf(plan, dice);
  const cellsOf = ({ identifier, values, sex, comment }) => [
    ...(plan.identifiers === "none" ? [] : [identifier]),
    ...(plan.hasSex ? [sex] : []),
    ...values,
    ...(plan.hasComments ? [comment] : []),
  ];
  const names = plan.columns.map((_, column) => "xyzuv"[column]);
  const units = { identifier: "", values: names.map(() => "(g)"), sex: "", comment: "", truth: {} };
  const rows = [...(plan.secondHeader ? [units] : []), ...rowsOf(plan, subjects, dice)];
  const plain = [{ identifier: "id", values: names, sex: "sex", comment: "comment" }, ...rows].map((row) =>
    row ? cellsOf(row) : [],
  );
  const lines = plan.panel ? withPanel(plan, plain, subjects, dice) : plain;
  const written = (cell) => (plan.separator === ";" ? cell.replace(/(?<=\d)\.(?=\d)/, ",") : cell);
  return {
    text: lines.map((cells) => `${cells.map(written).join(plan.separator)}\n`).join(""),
    truths: rows.filter((row) => row !== undefined).map(({ truth }) => truth),
    plan,
  };
}
