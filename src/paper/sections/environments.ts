// Numbered statements and their proofs, in the document of the paper's proofs.
import { LATEX } from "../../proof/listing/setting/dialect.js";
import { sentencesIn } from "../../proof/listing/setting/sentences.js";

export const r = String.raw;

/** Sets the arguments that the listings share. The page is wide enough for true displays. */
export const say = sentencesIn({ ...LATEX, display: (formula) => `\n\\[ ${formula} \\]\n` });

export const tuple = (values: readonly number[]): string => `$(${values.join(", ")})$`;

interface Statement {
  readonly kind?: "theorem" | "corollary" | "lemma" | "example";
  readonly label: string;
  readonly title?: string;
  /** Where the paper has it. */
  readonly original?: string;
  /** Its names in proofs/coq. */
  readonly coq?: readonly string[];
  readonly text: string;
  /** In paragraphs. */
  readonly proof?: readonly string[];
}

export function statement({ kind = "theorem", label, title, original, coq = [], text, proof }: Statement): string {
  const notes = [title, original && r`\cite[${original}]{bukac}`].filter(Boolean).join("; ");
  const names = coq.map((name) => name.replaceAll("_", r`\_`)).join(", ");
  const lines = [
    r`\begin{${kind}}${notes && `[{${notes}}]`}\label{${label}}`,
    names ? r`${text} \incoq{${names}}` : text,
    r`\end{${kind}}`,
    ...(proof ? [r`\begin{proof}`, proof.join("\n\n"), r`\end{proof}`] : []),
  ];
  return lines.join("\n");
}

export const section = (title: string, parts: readonly string[]): string =>
  [r`\section{${title}}`, ...parts].join("\n\n");
