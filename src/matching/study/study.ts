// The subjects, ready to be matched.
import type { Scaling } from "./scaling.js";
import type { Subjects } from "./subjects.js";

export interface Study {
  readonly subjects: Subjects;
  readonly k: number;
  readonly scaling: Scaling;
}
