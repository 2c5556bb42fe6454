// The command's capture reader: sound captures in every format read back, and damaged ones do no harm.
import { deepStrictEqual, ok } from "node:assert";
import fc from "fast-check";
import { SHAPES } from "../../host-tests/support/capture-shapes.js";

export const modules = [
  "capture/capture.js",
  "capture/flags.js",
  "errors.js",
  "output/report.js",
  "target/target.js",
];

const DEVICES = "sht3x pms5003 mhz19 ruuvi5 mpu6050 ubx nmea bthome sdm120 tmp102".split(" ");
const TOKENS = [
  ..."0123456789abcdefABCDEFx \n\r\t,:;-*|#$[]{}()<>=\"'\\/.\0\x1aé\ufeff\u2028",
  ..."0x \\x /* */ // b' \r\n \x1b[0m RX: 12:34:56.789 -> 2024-01-02 00000010: 00000000".split(" "),
  ...[
    "I (12) tag: ",
    "uint8_t a[] = {",
    "<Buffer ",
    "bytearray(",
    "\n*\n",
    "  |..|",
    "42 4d ",
    "00 ",
    "255, ",
    '{"data":"',
    "time,data\n",
    "123#",
    "TX: ",
    "I2C START BIT\n",
    "[0m",
  ],
];
/** Several times the slowest linear case. What is quadratic in 10,000 repeats takes far longer. */
const mostMicroseconds = (size) => 2e6 + 20 * size;

/** Its payload is a line break and the start of a comment. */
const UBX_FRAME = Buffer.from("b562016103000a2f2ac802", "hex");

const pairs = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"));
const lines = (spell) => (frames) => frames.map((frame) => `${spell(pairs(frame))}\n`).join("");

function dump(frames) {
  const bytes = Buffer.concat(frames);
  let text = "";
  for (let at = 0; at < bytes.length; at += 16) {
    const row = bytes.subarray(at, at + 16);
    const ascii = row.toString("latin1").replace(/[^ -~]/g, ".");
    text += `${at.toString(16).padStart(8, "0")}  ${pairs(row).join(" ").padEnd(48)}  |${ascii}|\n`;
  }
  return text && `${text}${bytes.length.toString(16).padStart(8, "0")}\n`;
}

/** Ways to spell frames, each with the `--input` that leaves no doubt, the sizes it holds, more flags, and whether it joins the frames. */
const STYLES = [
  ["binary", (frames) => Buffer.concat(frames)],
  ["lines", lines((bytes) => bytes.join(" "))],
  ["lines", lines((bytes) => `${bytes.join("").toUpperCase()}\r`)],
  ["lines", lines((bytes) => `12:34:56.789 -> RX: ${bytes.join(":")}`)],
  ["lines", lines((bytes) => `I (1234) uart: ${bytes.join(" ")}`)],
  ["lines", lines((bytes) => `uint8_t frame[] = { 0x${bytes.join(", 0x")} }; // one`)],
  ["lines", lines((bytes) => `b'\\x${bytes.join("\\x")}'`)],
  [
    "lines",
    (frames) => Buffer.from(`\ufeff${lines((bytes) => bytes.join(" "))(frames)}`, "utf16le"),
  ],
  ["dump", dump],
  ["hex", (frames) => Buffer.concat(frames).toString("hex")],
  [
    "sentences",
    (frames) => Buffer.concat(frames.flatMap((frame) => [frame, UBX_FRAME])),
    () => false,
  ],
  ...Object.entries(SHAPES).map(([name, [input, write, holds, flags]]) => [
    input,
    (frames) => (frames.length > 0 ? `${write(frames).join("\n")}\n` : ""),
    holds,
    flags,
    name.startsWith("od"),
  ]),
];
const INPUTS = [...new Set(STYLES.map(([input]) => input)), "csv", "json"];

export const anyCase = fc.record({
  device: fc.constantFrom(...DEVICES),
  values: fc.array(fc.array(fc.nat(99), { minLength: 1, maxLength: 4 }), { maxLength: 4 }),
  style: fc.nat(STYLES.length - 1),
  form: fc.oneof(fc.constant(null), fc.constantFrom(...INPUTS)),
  edits: fc.array(
    fc.record({
      at: fc.nat(),
      dropped: fc.nat(3),
      added: fc.array(fc.constantFrom(...TOKENS), { maxLength: 4 }).map((parts) => parts.join("")),
      times: fc.oneof({ arbitrary: fc.constant(1), weight: 60 }, fc.nat(40), fc.constant(10000)),
    }),
    { maxLength: 8 },
  ),
  cuts: fc.array(fc.integer({ min: 1, max: 64 }), { minLength: 1, maxLength: 4 }),
});

/** The frames of those records that the device can send, and what each decodes to. */
function framesOf({ message }, values) {
  const sent = values.flatMap((numbers) => {
    const record = message.createRecord();
    message.fields.forEach(({ name, type }, i) => {
      if (type !== "bool" && i < 12) record[name] = numbers[i % numbers.length] % (i ? 13 : 100);
    });
    const bytes = new Uint8Array(200);
    const end = message.encode(bytes, 0, record);
    if (typeof end !== "number" || message.decode(record, bytes.subarray(0, end))) return [];
    return { frame: bytes.subarray(0, end), record };
  });
  return [sent.map(({ frame }) => frame), sent.map(({ record }) => record)];
}

function decode(cli, wire, flags, capture, cuts = [Infinity]) {
  const result = { readings: [], told: [] };
  const report = new cli.Report((message) => result.told.push(message));
  const decoder = new cli.CaptureDecoder(wire, cli.readCaptureOptions(flags), report, (_, record) =>
    result.readings.push(structuredClone(record)),
  );
  try {
    for (let at = 0, i = 0; at < capture.length;) {
      decoder.push(capture.subarray(at, (at += cuts[i++ % cuts.length])));
    }
    decoder.end();
  } catch (error) {
    if (!(error instanceof cli.BadInput)) throw error;
    decoder.abandon();
    // How many bytes had been taken in by then depends on the cuts.
    return { readings: result.readings, refusal: error.message };
  }
  return { ...result, summary: report.summary(), isClean: report.isClean };
}

export function check(cli, { device, values, style, form, edits, cuts }) {
  const wire = cli.openTarget(device, {});
  const [frames, records] = framesOf(wire, values);
  const [input, spell, holds = () => true, flags, joinsFrames] = STYLES[style];
  let capture = Buffer.from(
    spell(input === "sentences" ? frames : frames.filter(({ length }) => holds(length))),
  );
  // Frames whose size varies need a shape that keeps their ends.
  const keepsEnds =
    !joinsFrames &&
    /^(?:lines|base64|decimal|bits|json)/.test(input) &&
    frames.every(({ length }) => length > 1);
  const isSound = wire.size
    ? holds(wire.size)
    : (keepsEnds && holds(1)) || (wire.isText && input === "sentences");
  if (isSound && frames.length > 0) {
    const { readings, isClean } = decode(cli, wire, { input, ...flags }, capture, cuts);
    deepStrictEqual([readings, isClean], [records, true], "a sound capture reads back");
  }

  for (const { at, dropped, added, times } of edits) {
    const start = at % (capture.length + 1);
    const piece = Buffer.from(added.repeat(times));
    capture = Buffer.concat([capture.subarray(0, start), piece, capture.subarray(start + dropped)]);
  }
  const before = process.cpuUsage();
  const given = { input: form ?? undefined, ...flags };
  const whole = decode(cli, wire, given, capture);
  // A dump's "*" can stand for many rows.
  const isSqueezed = /^\*$/m.test(capture.toString("latin1"));
  ok(
    isSqueezed || process.cpuUsage(before).user < mostMicroseconds(capture.length),
    "the time is linear",
  );
  if (capture.length > 10000) return;
  deepStrictEqual(decode(cli, wire, given, capture, cuts), whole, "the cuts change nothing");
}
