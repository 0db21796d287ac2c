// How people and programs write that a value is missing.

/** Stata's and SAS's .a to .z, and the error values of Excel (in several languages), SPSS and LibreOffice. */
const CODE =
  /^(\.[a-z_]?|Err:\d{3}|#(N\/A|N\/D|N\/B|NV|[¡¿]?(NULL?|NULO|DIV\/0|VALUE|VALEUR|VALOR|VALORE|WERT|REF|BEZUG|NUM|ZAHL|NOMBRE|NAME|NOM|SPILL|CALC|ERROR|FIELD)[!?]))$/i;
const FOR_A_SCORE = /^(|na|n\/a|n\.a\.|<na>|nan|nat|null|none|\\n|-|–|—|\?)$/i;
/** Fewer than for scores: "None" and "-" can be real categories. */
const FOR_A_LABEL = /^(|NA|N\/A|n\/a|<NA>|NaN|nan|NULL|null|\\N)$/;

export const isMissingScore = (cell: string): boolean => FOR_A_SCORE.test(cell.trim()) || CODE.test(cell.trim());
export const isMissingLabel = (cell: string): boolean => FOR_A_LABEL.test(cell.trim()) || CODE.test(cell.trim());
