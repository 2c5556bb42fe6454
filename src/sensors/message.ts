// The shape that every message of every device has, and a way to give it to code of your own.
import { Fault } from "../fault.js";
import { type FieldInfo, type Framing, layout, type LayoutSpec } from "../frame.js";

/**
 * One kind of frame that a device sends. Every layout is a message. A frame reader looks for
 * `framing` if there is one, and else for the message itself. One with neither `framing` nor `size`
 * comes in packets whose ends the transport marks.
 */
export interface Message<R = Record<string, number | boolean | Uint32Array | undefined>> {
  /** Bytes in the frame, or undefined where that varies. */
  readonly size: number | undefined;
  /** What finds its frames, among those of other messages. */
  readonly framing?: Framing;
  /** The record's fields, in its order. */
  readonly fields: readonly FieldInfo[];
  /** Makes a record to decode into, again and again. Allocates. */
  createRecord(): R;
  /**
   * Fills `record` from the frame at `at`; a field with no reading is undefined. A frame of varying
   * size stops at `end`. A Fault leaves the record as it was: beside a layout's, `NotReady` and
   * `DeviceFault` are for a sound frame that holds no reading. No allocation.
   */
  decode(record: R, bytes: Uint8Array, at?: number, end?: number): Fault | undefined;
  /**
   * Writes the frame that the device would send for `record`. Returns the offset after it, or
   * `NoSpace` or `Overflow` with nothing written. No allocation.
   */
  encode(bytes: Uint8Array, at: number, record: Readonly<R>): number | Fault;
}

/** A field of a message's record. A layout's field of up to 53 bits will do. */
export interface MessageField {
  /** "bool", or the number type nearest to what it holds. */
  readonly type: string;
  readonly unit?: string;
  /** Anything but undefined says that the field can have no reading. */
  readonly missing?: unknown;
}

/** A message's fields, by name. */
export type MessageFields = { readonly [name: string]: MessageField };

/** The record of a message's `fields`. */
export type MessageRecord<Fields extends MessageFields> = {
  -readonly [Name in keyof Fields]:
    | (Fields[Name]["type"] extends "bool" ? boolean : number)
    | ("missing" extends keyof Fields[Name] ? undefined : never);
};

/**
 * A message that needs code. `size`, `order`, `constants` and `checks` are as in a layout. Write the
 * two calls as arrows or named functions: a preloaded method keeps the whole spec, at a cost in RAM.
 */
export interface MessageSpec<Fields extends MessageFields> extends Partial<
  Pick<LayoutSpec, "size" | "order" | "constants" | "checks">
> {
  readonly framing?: Framing;
  readonly fields: Fields;
  /**
   * With a `size`, it runs once the arguments, constants and checks have passed. With none, it is
   * the message's own `decode`, and checks its range itself. It should not allocate.
   */
  decode(
    record: MessageRecord<Fields>,
    bytes: Uint8Array,
    at: number,
    end?: number,
  ): Fault | undefined;
  /**
   * It runs once the record's values have their types and, with a `size`, there is room. It writes
   * the whole frame and returns the offset after it. Ending in a call of a layout's `encode` keeps
   * the stack shallow, since XS reuses the frame. It should not allocate.
   */
  encode(bytes: Uint8Array, at: number, record: Readonly<MessageRecord<Fields>>): number | Fault;
}

type AnyRecord = MessageRecord<MessageFields>;

const NO_SPACE = new Fault("NoSpace", "the frame does not fit");
const BOOL = "bool";
const BOOLEAN = "boolean";
const NUMBER = "number";

/** `blank` is a new record, in which the fields that can have no reading have none. */
function checkValues(fields: readonly FieldInfo[], blank: AnyRecord, record: AnyRecord): void {
  for (let i = 0; i < fields.length; i++) {
    const { name, type } = fields[i];
    const wanted = type === BOOL ? BOOLEAN : NUMBER;
    if (
      typeof record[name] !== wanted &&
      (record[name] !== undefined || blank[name] !== undefined)
    ) {
      throw new TypeError(`field "${name}" takes a ${wanted}`);
    }
  }
}

/** Gives a layout's shape to a frame that a layout alone cannot describe. Allocates; safe at preload. */
export function createMessage<const Fields extends MessageFields>(
  spec: MessageSpec<Fields> & { readonly size: number },
): Message<MessageRecord<Fields>> & { readonly size: number };
/** Makes a message whose size varies. Allocates; safe at preload. */
export function createMessage<const Fields extends MessageFields>(
  spec: MessageSpec<Fields>,
): Message<MessageRecord<Fields>>;
export function createMessage(spec: MessageSpec<MessageFields>): Message<AnyRecord> {
  const { size, order, constants, checks, framing, decode, encode } = spec;
  if (typeof decode !== "function" || typeof encode !== "function") {
    throw new TypeError("a message needs decode and encode");
  }
  if (size === undefined && (constants || checks)) {
    throw new RangeError("constants and checks need a size");
  }
  const blank: Record<string, unknown> = {};
  const fields = Object.keys(spec.fields).map((name) => {
    const { type, unit, missing } = spec.fields[name];
    blank[name] = missing === undefined ? type !== BOOL && 0 : undefined;
    return Object.freeze({ name, type, unit, numberType: undefined });
  });
  Object.freeze(blank);

  // Layouts with no fields: one only checks the arguments and the room, and one the rules too.
  const room = layout({ size: size ?? 1, fields: {} });
  const rules =
    constants || checks ? layout({ size: room.size, order, constants, checks, fields: {} }) : room;
  const message: Message<AnyRecord> = {
    decode:
      size === undefined
        ? decode
        : (record, bytes, at = 0) => rules.decode(record, bytes, at) ?? decode(record, bytes, at),
    encode(bytes, at, record) {
      const short = room.decode(record, bytes, at);
      checkValues(fields, blank as AnyRecord, record);
      return short ? NO_SPACE : encode(bytes, at, record);
    },
    createRecord: () => ({ ...blank }) as AnyRecord,
    size,
    framing,
    fields: Object.freeze(fields),
  };
  // As an heir of its rules, the message is a format that a frame reader takes.
  if (size !== undefined) Object.setPrototypeOf(message, rules);
  return Object.freeze(message);
}
