// How people and programs write that a value is missing.
import { PLAIN } from "./numbers.js";

/** Stata's and SAS's .a to .z, and the error values of Excel (in several languages), SPSS and LibreOffice. */
const CODE =
  /^(\.[a-z_]?|Err:\d{3}|#(N\/A|N\/D|N\/B|NV|[¡¿]?(NULL?|NULO|DIV\/0|VALUE|VALEUR|VALOR|VALORE|WERT|REF|BEZUG|NUM|ZAHL|NOMBRE|NAME|NOM|SPILL|CALC|ERROR|FIELD)[!?]))$/i;
const FOR_A_SCORE = /^(|na|n\/a|n\.a\.|<na>|nan|nat|null|none|\\n|-|–|—|\?)$/i;
/** Fewer than for scores: "None" and "-" can be real categories. */
const FOR_A_LABEL = /^(|NA|N\/A|n\/a|<NA>|NaN|nan|NULL|null|\\N)$/;

export const isMissingScore = (cell: string): boolean => FOR_A_SCORE.test(cell.trim()) || CODE.test(cell.trim());
export const isMissingLabel = (cell: string): boolean => FOR_A_LABEL.test(cell.trim()) || CODE.test(cell.trim());

export interface Missing {
  readonly isScore: (cell: string) => boolean;
  readonly isLabel: (cell: string) => boolean;
  /** True if the user has named the words, so that nothing is guessed. */
  readonly isNamed: boolean;
}

/** The usual words, or these in their place. An empty cell is always missing, and -999 is -999.0 too. */
export function missingBy(words: readonly (string | number)[]): Missing {
  if (words.length === 0) {
    return { isScore: (cell) => !PLAIN.test(cell) && isMissingScore(cell), isLabel: isMissingLabel, isNamed: false };
  }
  const texts = new Set(["", ...words.map((word) => String(word).trim())]);
  const numbers = new Set([...texts].filter((text) => PLAIN.test(text)).map(Number));
  const isNamed = (cell: string): boolean =>
    texts.has(cell.trim()) ||
    (numbers.size > 0 &&
      /^-?\d+([.,]\d{1,2}|\.\d+)?$/.test(cell.trim()) &&
      numbers.has(Number(cell.replace(",", "."))));
  return { isScore: isNamed, isLabel: isNamed, isNamed: true };
}
