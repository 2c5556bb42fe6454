// Captures that could be misread: nothing is invented, and nothing is dropped without a word.
import { deepStrictEqual as equal } from "node:assert";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAX_LINE } from "../dist/cli/capture/text/lines.js";
import { DUMPS } from "./support/capture-spellings.js";
import { decodeCapture, decodePlain, wireOf } from "./support/captures.js";

const SHT = "66 66 93 ff ff ac";
const RUUVI = "0512FC5394C37C0004FFFC040CAC364200CDCBB8334C884F";
const GGA = "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47";
const COUNTING = Buffer.from(Array.from({ length: 48 }, (_, i) => i));

const raw = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");

function plain(size, capture, input) {
  const { frames, said, isClean } = decodePlain(size, capture, { input });
  return { frames, said, isClean };
}

function column(device, capture, name) {
  const { records, ...rest } = decodeCapture(wireOf(device), capture);
  return { values: records.map((record) => record[name]), ...rest };
}

const BOOT_LOG = `ets Jun  8 2016 00:22:57
rst:0x1 (POWERON_RESET),boot:0x13 (SPI_FAST_FLASH_BOOT)
configsip: 0, SPIWP:0xee
clk_drv:0x00,q_drv:0x00,d_drv:0x00
entry 0x40080644
I (60) boot:  0 nvs              WiFi data        01 02 00009000 00006000
I (250) app_init: App version:      1`;

for (const title of [
  BOOT_LOG,
  ...["ADC", "Baud: 9600", "Run 12", "Day 10", "I2C 0x48", "DS18B20", "BME280 at 76", "2026-01-02"],
  ...["Started at 12:34:56", "=== Capture 1 ===", "12:34:56.789 -> ", "Time [s],Value"],
]) {
  test(`"${title.split("\n")[0]}" is text, above the data or among it`, () => {
    const result = plain(2, `${title}\n19 00\n${title}\n19 10\n`);
    equal(result, { frames: "1900 1910", said: "", isClean: true });
  });
}

test("a title that is base64 by chance does not make the hex below it so", () => {
  equal(plain(3, "Id1MyHex\n28f945981a7a\n").frames, "28f945 981a7a");
  const row = "00000000: 2519 8025 0025 0100                      %..%.%..";
  equal(plain(4, `dGVzdA==\n${row}\n`).frames, "25198025 00250100");
});

for (const title of ["CAFE", "Feed", "DEAD BEEF", "2026", "12:34:56", "MAC: 24:0A:C4:00:11:22"]) {
  test(`"${title}" is taken for a title, and that is said`, () => {
    const { frames, said, isClean } = plain(2, `${title}\n19 00\n19 10\n`);
    equal([frames, isClean], ["1900 1910", true]);
    assert.match(said, /^line 1: taken for text; --input hex/);
  });
}

for (const capture of [
  "Sensor A: 19 00\nSensor B: 19 10",
  "Sensor A: 19 00\nSensor A: 19 10",
  "Data: 1900\nData: 1910",
  "1234: 19 00\n1250: 19 10",
  "1234 ms 19 00\n1250 ms 19 10",
  "12:34 19 00\n12:35 19 10",
  "19\n0\n19\n10",
  "19h 00h 19h 10h",
  "b'\\x19\\x00\\x19\\x10'",
  "frame = bytes([0x19, 0, 0x19, 0x10])",
  "<Buffer 19 00 19 10>",
  "0.001,0x19,,\n0.002,0x00,,\n0.003,0x19,,\n0.004,0x10,,",
  '"Async Serial","data",0.5,8.3e-05,0x1900\n"Async Serial","data",0.6,8.3e-05,0x1910',
  "19 00  ..\n19 10  ..",
  "00000000  19 00 19 10   |....|  <- naïve 12 34",
  "00000000: 1900 1910   ....  cafe",
]) {
  test(`${JSON.stringify(capture)} is two frames`, () => {
    equal(plain(2, capture), { frames: "1900 1910", said: "", isClean: true });
  });
}

test("a word is data where the data is written like it", () => {
  equal(plain(2, "CAFE\n1900\nBEEF").frames, "cafe 1900 beef");
});

for (const [capture, cause, form, frames] of [
  ["1234 19 00\n1250 19 10", /line 1: "1234" may be an offset.*--input dump/, "dump", "1900 1910"],
  ["[19, 20]\n[1a, 60]", /line 1: "19" may be decimal or hex; --input hex/, "hex", "1920 1a60"],
  ["1 2 3\n4 5 6\n7 8 9", /line 1: .* a frame has 2; .*--input hex/, "hex", "0102 0304 0506 0708"],
  ["Temp: 1900\nTemp: 1910", /line 1: taken for text; --input hex/, "hex", "1900 1910"],
]) {
  test(`${JSON.stringify(capture)} is ambiguous until --input ${form}`, () => {
    equal(plain(2, capture).frames, "");
    assert.match(plain(2, capture).said, cause);
    equal(plain(2, capture, form).frames, frames);
  });
}

for (const [line, cause] of [
  ["19 1", /^line 2: "1" has one digit/],
  ["19 Z0", /^line 2: "Z0" is not hex/],
  ["191", /^line 2: "191" has an odd number/],
  ["19 10 19", /^line 2: skipped 3 bytes: the line has 3 bytes and a frame has 2/],
  ["\x01\x02\ufffd", /^line 2: it is not text/],
]) {
  test(`${JSON.stringify(line)} is a damaged line`, () => {
    const { frames, said, isClean } = plain(2, `19 00\n${line}\n19 20\n`);
    equal([frames, isClean], ["1900 1920", false]);
    assert.match(said, cause);
  });
}

test("a comment that never closes is told", () => {
  assert.match(plain(2, "19 00\n/* oops\n19 10").said, /line 2: this comment never closes/);
});

test("a dump's offsets keep the step across a lost row", () => {
  const { frames, said } = plain(6, DUMPS.xxd(COUNTING).toSpliced(1, 1).join("\n"));
  equal(frames, "000102030405 060708090a0b 242526272829 2a2b2c2d2e2f");
  assert.match(said, "line 2: the dump lacks 16 bytes");
});

test("wrapped hex stops at a short line, since nothing shows the step after it", () => {
  const { frames, said } = plain(6, "0001020304050607\n08090b0c0d0e0f\n1011121314151617\n");
  equal(frames, "000102030405");
  assert.match(said, /line 2: nothing shows where the frames after it start; --input hex/);
});

test("a dump of little-endian words is put in order, without its padding", () => {
  equal(plain(2, "0000000 4d42 1c00\n0000004").frames, "424d 001c");
  equal(plain(2, "00000000: 44434241  ABCD").frames, "4142 4344");
  equal(plain(3, "0000000 4d42 001c\n0000003"), { frames: "424d1c", said: "", isClean: true });
  assert.match(plain(2, "0000000 4d42 1c00", "dump").said, /line 1: .* --input words/);
});

test("a line beyond the limit is refused, unless it is plain bytes", () => {
  const { frames, said } = plain(2, `19 00\n${"z".repeat(MAX_LINE + 2)}`);
  equal([frames, said], ["1900", `line 2: a line may have at most ${MAX_LINE} characters`]);
});

test("raw bytes that start like a byte-order mark stay raw", () => {
  equal(plain(2, raw("fffe 0001 0002")).frames, "fffe 0001 0002");
  equal(plain(2, raw("3100 3200")).frames, "3100 3200");
});

test("noise before the first line does not make a log binary", () => {
  const capture = Buffer.concat([raw("01fe80000a"), Buffer.from(`${SHT}\n`)]);
  equal(column("sht3x", capture, "temperature").values, [25]);
});

test("raw SHT3x frames find their step again after junk or a lost byte", () => {
  for (const middle of ["07", "0102", "66 93 ff ff ac"]) {
    const { values } = column("sht3x", raw(`${SHT}${middle}${SHT.repeat(4)}`), "temperature");
    equal(values, [25, 25, 25, 25, 25]);
  }
});

test("two half lines do not make an SHT3x frame among whole ones", () => {
  const { values, messages } = column(
    "sht3x",
    `${SHT}\n${SHT}\nff ff ac\n66 66 93\n${SHT}`,
    "humidity",
  );
  equal([values, messages.length], [[100, 100, 100], 1]);
});

test("a checked frame survives damage elsewhere on its line", () => {
  const { values, messages } = column("sht3x", `${SHT} zz ${SHT}`, "humidity");
  equal([values, messages], [[100, 100], ['line 1: "zz" is not hex']]);
});

test("a RuuviTag's frame is found in its advertisement", () => {
  const report = `043E2B020103014F884C33B8051F0201061BFF9904${RUUVI}C6`;
  const lines = [RUUVI, `9904${RUUVI}`, `FF9904${RUUVI}`, `0201061BFF9904${RUUVI}`, report];
  for (const [capture, count] of [
    [lines.join("\n"), 5],
    [raw(lines[3].repeat(2)), 2],
    [DUMPS.xxd(raw(lines[3].repeat(2))).join("\n"), 2],
  ]) {
    const { values, isClean } = column("ruuvi5", capture, "temperature");
    equal([values, isClean], [Array(count).fill(24.3), true]);
  }
});

test("BTHome packets are a line or an array each", () => {
  const advertisement = "0201060B094449592D73656E736F720A16D2FC4002C40903BF13";
  const capture = `40 02 C4 09\n${advertisement}\n${advertisement.slice(0, -6)}
uint8_t packet[] = {\n0x40, 0x02,\n0xC4, 0x09\n};`;
  const { values, messages } = column("bthome", capture, "temperature");
  equal([values, messages], [[25, 25, 25], ["line 3: skipped 23 bytes: the packet is cut short"]]);
});

test("labels, titles and notes may be in any script, or in a legacy code page", () => {
  // A word in UTF-8, and as Windows saves Russian, Japanese and Korean.
  const words = ["Датчик", "温度"].map((word) => Buffer.from(word));
  words.push(...["d2e5ecefe5f0e0f2f3f0e0", "835a839383548192", "bcbebcadbfc2b5b5"].map(raw));
  const captures = [
    "@: 19 20\n@: 19 A0\n",
    "@\n1920\n19A0\n",
    "time,data,@\n1,19 20,@\n2,19 A0,@\n",
    "@;data\r\n@;19 20\r\n@;19 A0\r\n",
  ];
  for (const word of words) {
    for (const text of captures) {
      const capture = Buffer.from(text.replaceAll("@", word.toString("latin1")), "latin1");
      assert.is(plain(2, capture).frames, "1920 19a0", `${capture}`);
    }
  }
  assert.is(plain(2, "温度：19 20\n温度：19 A0\n").frames, "1920 19a0");
});

test("text with a control byte is read as raw bytes, with the flag that reads it right", () => {
  const capture = "time,data,note\n1,19 20,a\0b\n2,19 A0,ab\n";
  assert.match(decodePlain(2, capture).doubts.join(), "--input csv");
  assert.is(plain(2, capture, "csv").frames, "1920 19a0");
  equal(decodePlain(2, raw("e780 0a80 e720 0a20")).doubts, []);
});

test("NMEA is read as text, from a log or from a dump", () => {
  const lines = [
    "GPS log",
    `12:00:00.100 -> ${GGA}`,
    GGA.replace("*47", "*48"),
    "$GPTXT,01,01,02,M*00",
  ];
  const { values, messages, report } = column("nmea", lines.join("\r\n"), "altitude");
  equal([values, messages], [[545.4], ["line 3: skipped 65 bytes: bad checksum"]]);
  equal([report.badChecks, report.otherFrames], [1, 1]);
  const dump = column(
    "nmea",
    DUMPS.hexdump(Buffer.from(`${GGA}\r\n${GGA}\r\n`)).join("\n"),
    "hour",
  );
  equal([dump.values, dump.isClean], [[12, 12], true]);
});

test.run();
