// A column of text on its way to being a column of scores.
import { InputError } from "../../base/errors.js";
import type { Line } from "../../base/scores.js";
import { type Notice, quoted } from "../../base/wording.js";

export interface TextColumn {
  readonly name: string;
  /** One for each row; undefined where the value is missing or the row is no subject. */
  readonly cells: readonly (string | undefined)[];
  readonly notice: Notice;
}

export interface ScoreColumn {
  readonly name: string;
  /** Each score times `scale`; NaN where it is missing. */
  readonly line: Line;
  readonly scale: number;
  /** The scale again, if it makes every score a whole number exactly. */
  readonly exactScale?: bigint;
  /** The scores are then days since the start of 1970. */
  readonly isDate?: boolean;
}

export const cellError = ({ name, cells }: TextColumn, row: number, problem: string): InputError =>
  new InputError(`row ${row + 1}, column ${quoted(name)}: ${quoted(cells[row] ?? "")} ${problem}`);
