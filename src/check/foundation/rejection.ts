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

export function malformedUnless(condition: boolean, message: string): asserts condition {
  if (!condition) throw new Rejection("malformed", message);
}

export function wrongUnless(condition: boolean, message: string): asserts condition {
  if (!condition) throw new Rejection("wrong", message);
}

/** The start of some text from a file, fit to stand in a message. */
export const excerpt = (text: string): string => JSON.stringify(text.slice(0, 60));
