// How the checker says no. A rejection is thrown, which ends the work on that file at once.

/** `malformed`: not a certificate that this release can read. `wrong`: readable, and untrue. */
export class Rejection extends Error {
  constructor(
    readonly verdict: "malformed" | "wrong",
    message: string,
  ) {
    super(message);
  }
}

/** A file past one of the limits that keep the checker from endless work. It may be true all the same. */
export class PastLimit extends Rejection {
  constructor(message: string) {
    super("malformed", message);
  }
}

export function tooLargeUnless(condition: boolean, message: string): asserts condition {
  if (!condition) throw new PastLimit(message);
}

export function malformedUnless(condition: boolean, message: string): asserts condition {
  if (!condition) throw new Rejection("malformed", message);
}

export function wrongUnless(condition: boolean, message: string): asserts condition {
  if (!condition) throw new Rejection("wrong", message);
}

/** The start of some text from a file, fit to stand in a message. */
export const excerpt = (text: string): string => JSON.stringify(text.slice(0, 60));
