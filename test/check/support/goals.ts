// The parts of a proof by cases.

export const holds = (where, combination = "0") => ({ where, impossible: false, combination });
export const impossible = (where, combination) => ({ where, impossible: true, combination });
export const goal = (hinges, ...cases) => ({ hinges, cases });

/** For a goal that is a polynomial with no negative coefficient. */
export const EVIDENT = goal([], holds(""));
