// How the checker says no.

/** `malformed`: not a certificate that this release can read. `wrong`: readable, and untrue. */
export class Rejection extends Error {
  constructor(
    readonly verdict: "malformed" | "wrong",
    message: string,
  ) {
    super(message);
  }
}

export function readable(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Rejection("malformed", message);
}

export function must(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Rejection("wrong", message);
}
