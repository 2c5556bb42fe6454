// Layouts that between them use every part of the frame kernel, each with a record that it encodes.

const SAMPLES = {
  /** Too large to be drafted on the stack. */
  large: {
    spec: {
      size: 131,
      fields: {
        mode: { at: 0, type: "u8", names: { 1: "on", 2: "off" } },
        dose: { at: 1, type: "medfloat16", scale: 0.5 },
        far: { at: 122, type: "i64", scale: 1e-16 },
      },
      checks: [{ checksum: "sum8", start: 0, end: 130, at: 130 }],
    },
    values: { mode: "off", dose: 36.5, far: -52.25 },
  },
  short: {
    spec: {
      size: 5,
      fields: {
        level: { at: 0, type: "i12", scale: "1/3", offset: 7, missing: 0 },
        isOn: { at: 0, type: "bool", shift: 7 },
        count: { at: 2, type: "u16" },
      },
      checks: [{ checksum: "sum8", start: 0, end: 4, at: 4 }],
    },
    values: { level: -2 / 3, isOn: true, count: 9 },
  },
  /** A field shares its byte with a constant. */
  shared: {
    spec: {
      size: 2,
      constants: [{ at: 0, bytes: [0x80], mask: [0x80] }],
      fields: { level: { at: 0, type: "u16" } },
    },
    values: { level: 0x8001 },
  },
  lists: {
    spec: {
      maxSize: 24,
      length: "size + 2",
      parameters: { port: { type: "u8" }, tens: { type: "i8", default: -1 } },
      fields: {
        size: { type: "u8", hidden: true },
        count: { type: "u8", hidden: true },
        levels: { type: "i16", count: "count", max: 3, exponent: "tens" },
        place: { when: "port == 8", fields: { id: { type: "u64" }, day: { type: "bcd8" } } },
        sum: { type: "i64", value: "(port << 40) / place.day" },
      },
      checks: [{ checksum: "xor8", start: 0, end: -1, at: -1 }],
    },
    parameters: { port: 8 },
    values: { levels: [1.5, -2], place: { id: Uint32Array.of(1, 2), day: 12 } },
  },
  /** Its frame is too large to be drafted, too. */
  texts: {
    spec: {
      maxSize: 140,
      fields: {
        key: { at: 126, type: "bytes", bytes: 2 },
        days: { type: "bcd8", count: 1 },
        notes: {
          count: "rest",
          max: 2,
          fields: {
            size: { type: "u8", hidden: true },
            mode: { type: "u8", names: { 1: "on" } },
            label: { type: "text", bytes: "size", max: 4 },
          },
        },
      },
    },
    values: {
      key: Uint8Array.of(1, 2),
      days: [31],
      notes: [
        { mode: "on", label: "é" },
        { mode: 7, label: "abc" },
      ],
    },
  },
  tagged: {
    spec: {
      maxSize: 16,
      fields: {
        items: {
          tag: "u8",
          length: "u8",
          cases: {
            1: { level: { type: "i16", scale: 0.1 } },
            2: { level: { type: "u8" } },
            9: { label: { type: "text", bytes: "rest", max: 4 } },
          },
        },
      },
    },
    values: { level: -1.5, label: "abc" },
  },
  sentence: {
    spec: {
      maxSize: 40,
      sentence: { start: "$GP,", anyAt: [1], checksum: "xor8" },
      fields: {
        level: { type: "f64", decimals: 2, rounded: true },
        side: { type: "char", names: { 78: "north" } },
        label: { type: "text", max: 4 },
        codes: { type: "u8", radix: 16, digits: 2, count: "rest", max: 3 },
      },
    },
    values: { level: -54.7, side: "north", label: "abc", codes: [10, 255] },
  },
};

/** `{ layout, frame }` for one copy of the library. The frame has a byte on each side. */
export function makeSample({ layout: compile }, name) {
  const { spec, parameters, values } = SAMPLES[name];
  const layout = parameters ? compile(spec).withParameters(parameters) : compile(spec);
  const bytes = new Uint8Array(layout.maxSize + 2);
  const end = layout.encode(bytes, 1, values);
  const frame = bytes.slice(0, end + 1);
  if (typeof end !== "number" || layout.decode(layout.createRecord(), frame, 1, end))
    throw new Error(`the sample "${name}" does not read back`);
  return { layout, frame };
}

/** A sample's record as a user would write it, with its bytes and limbs in the kit's buffers. */
export function writtenOut(k, name) {
  function copy(value) {
    if (ArrayBuffer.isView(value)) return k.array(value.constructor, value);
    if (Array.isArray(value)) return value.map(copy);
    if (typeof value !== "object") return value;
    return Object.fromEntries(Object.keys(value).map((key) => [key, copy(value[key])]));
  }
  return copy(SAMPLES[name].values);
}
