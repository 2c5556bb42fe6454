/** What was wrong with the data. Drivers may add kinds of their own. */
export type FaultKind =
  | "Empty"
  | "InvalidDigit"
  | "PosOverflow"
  | "NegOverflow"
  | "Overflow"
  | "DivideByZero"
  | "Inexact"
  | "OutOfDomain"
  | "Truncated"
  | "NoSpace"
  | "Mismatch"
  | "BadChecksum"
  | (string & {});

/** Bad data, as a value. Faults are frozen and made in advance, so returning one is free. */
export class Fault {
  /** What to branch on. */
  declare readonly kind: FaultKind;
  /** A plain sentence for people. Its wording may change. */
  declare readonly message: string;

  /** Allocates: make a Fault once, at set-up. */
  constructor(kind: FaultKind, message: string) {
    if (typeof kind !== "string" || typeof message !== "string") {
      throw new TypeError("a Fault takes a kind and a message");
    }
    this.kind = kind;
    this.message = message;
    Object.freeze(this);
  }

  /** NaN, so that an unchecked Fault never passes for a reading. No allocation. */
  valueOf(): number {
    return NaN;
  }

  /** The kind and the message. Allocates. */
  toString(): string {
    return `${this.kind}: ${this.message}`;
  }
}

/** Whether `result` is a Fault. No allocation. */
export function isFault(result: unknown): result is Fault {
  return result instanceof Fault;
}

/** Returns `result`, or throws a Fault as the `cause` of an Error. Allocates only to throw. */
export function unwrap<T>(result: T | Fault): T {
  if (isFault(result)) throw new Error(result.toString(), { cause: result });
  return result;
}
