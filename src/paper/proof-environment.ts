// A proof in the LaTeX document.
import { joinProof } from "../proof/listing/every-k-prose.js";

export const proof = (paragraphs: readonly string[]): string =>
  String.raw`\emph{Proof.} ${joinProof(paragraphs, "latex")}\hfill$\square$`;
