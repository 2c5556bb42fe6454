// The first stage: from a spec to its plan. Whatever is malformed throws, naming its part.
import { checkKeys, checkName, integerKey, listKey, malformed } from "../../base/spec.js";
import { compileChecksum } from "../../bytes/checksum-model.js";
import { Kind, Program } from "../../kernel/frame/contract.js";
import { Agenda } from "../agenda.js";
import type { FrameSpec, ParameterSpec, SentenceSpec } from "../spec.js";
import { optionalFormula } from "./expression.js";
import { checkFields } from "./fields.js";
import { checkRequirements, flagKey, textKey } from "./keys.js";
import type { FieldPlan, ParameterPlan, Plan, RulesPlan, SentencePlan } from "./plan.js";
import { checkRules, measureRules } from "./rules.js";
import { checkType } from "./wire.js";

const WHERE = "layout";
const SENTENCE = "sentence";
const KEYS =
  "size order fields constants checks $schema maxSize length requires parameters sentence decodeOnly";
/** The most values and bytes of text in a record. */
const MAX_STORAGE = 65536;

function checkParameter(name: string, spec: ParameterSpec): ParameterPlan {
  const where = `parameter "${name}"`;
  checkKeys(spec, where, "type default");
  checkName(name, where);
  const { kind, bits } = checkType(spec.type, where);
  if (bits > 53 || ![Kind.Unsigned, Kind.Signed, Kind.Bool].includes(kind)) {
    malformed(where, "type must be bool, or uN or iN of up to 53 bits");
  }
  const lowest = kind === Kind.Signed ? -(2 ** (bits - 1)) : 0;
  const initial =
    spec.default === undefined
      ? undefined
      : kind === Kind.Bool
        ? +flagKey(spec.default, where, "default")
        : integerKey(spec.default, where, "default", lowest, lowest + 2 ** bits - 1);
  return { name, type: spec.type, kind, bits, initial };
}

function checkParameters({ parameters = {}, fields }: FrameSpec): ParameterPlan[] {
  checkKeys(parameters, "parameters");
  return Object.keys(parameters).map((name) => {
    if (Object.hasOwn(fields, name)) malformed(`parameter "${name}"`, "has the name of a field");
    return checkParameter(name, parameters[name]);
  });
}

function asciiKey(text: unknown, key: string): number[] {
  const codeOf = (char: string): number =>
    integerKey(char.charCodeAt(0), SENTENCE, `a code in ${key}`, 1, 127);
  return (textKey(text, SENTENCE, key) ?? "").split("").map(codeOf);
}

function checkSentence(spec: SentenceSpec): SentencePlan {
  const { separator = ",", mark = "*", ending = "\r\n", checksum } = spec;
  const codes = asciiKey(separator, "separator").concat(asciiKey(mark, "mark"));
  // Any of these could be part of a number, or would end the sentence.
  const isTaken = (code: number): boolean =>
    "0123456789ABCDEFabcdef+-.\r\n".includes(String.fromCharCode(code));
  if (separator.length !== 1 || mark.length !== 1 || separator === mark || codes.some(isTaken)) {
    malformed(SENTENCE, "separator and mark must be two different characters that no number has");
  }
  if (checksum !== undefined && !spec.start) malformed(SENTENCE, "a checksum needs a start");
  const endingCodes = asciiKey(ending, "ending");
  if (checksum === undefined && ending && ending[0] !== "\r" && ending[0] !== "\n") {
    malformed(SENTENCE, "with no checksum, ending must be a line ending");
  }
  return {
    separator: codes[0],
    mark: codes[1],
    model: checksum === undefined ? undefined : compileChecksum(checksum, SENTENCE),
    ending: endingCodes,
  };
}

/** A sentence's start, as constants. */
function checkStart(spec: SentenceSpec): RulesPlan {
  checkKeys(spec, SENTENCE, "start anyAt separator checksum mark ending");
  const codes = asciiKey(spec.start, "start");
  const { anyAt = [] } = spec;
  listKey(anyAt, SENTENCE, "anyAt").forEach((at) =>
    integerKey(at, SENTENCE, "anyAt", 0, codes.length - 1),
  );
  const message = `the sentence does not start with "${spec.start}"`;
  const constantOf = (value: number, at: number) => {
    return { where: SENTENCE, message, at, value, mask: anyAt.includes(at) ? 0 : 255 };
  };
  return measureRules(codes.map(constantOf), []);
}

function checkStorage(fields: readonly FieldPlan[]): void {
  const bodies = [{ fields, times: 1 }];
  let total = 0;
  function add(field: FieldPlan, outer: number): void {
    const times = outer * (field.max ?? 1);
    if (field.shape === "items")
      field.cases.forEach((each) => bodies.push({ fields: each.fields, times }));
    if (field.shape === "group") bodies.push({ fields: field.fields, times });
    // A hidden list takes no storage, but as much time.
    total += times * (field.shape === "bytes" && !field.isHidden ? Math.max(field.capacity, 1) : 1);
    if (total > MAX_STORAGE) malformed(field.where, `takes the record over ${MAX_STORAGE} values`);
  }
  for (let body; (body = bodies.pop());) {
    for (let i = 0; i < body.fields.length; i++) add(body.fields[i], body.times);
  }
}

function checkSize(spec: FrameSpec): number {
  checkKeys(spec, WHERE, KEYS);
  const isFixed = spec.maxSize === undefined;
  if (!isFixed && spec.size !== undefined) malformed(WHERE, "takes size or maxSize, and not both");
  if (isFixed && (spec.sentence !== undefined || spec.length !== undefined)) {
    malformed(WHERE, "length and sentence need maxSize");
  }
  return integerKey(
    isFixed ? spec.size : spec.maxSize,
    WHERE,
    isFixed ? "size" : "maxSize",
    1,
    Program.MaxSize,
  );
}

function checkFrameRules(spec: FrameSpec, maxSize: number): RulesPlan {
  if (spec.sentence === undefined)
    return checkRules(spec, { size: maxSize, lowest: spec.size ? 0 : -maxSize });
  if ((spec.length ?? spec.constants ?? spec.checks ?? spec.order) !== undefined) {
    malformed(WHERE, "a sentence takes no length, constants, checks or order");
  }
  return checkStart(spec.sentence);
}

/** The plan, but for what it leaves on the agenda. */
function beginPlan(spec: FrameSpec, maxSize: number, rules: RulesPlan, agenda: Agenda): Plan {
  const { size, sentence, order = "be" } = spec;
  if (rules.front + rules.trailer > maxSize)
    malformed(WHERE, "maxSize leaves no room for its rules");
  checkKeys(spec.fields, "fields");
  const isSentence = sentence !== undefined;
  return {
    size,
    maxSize,
    rules,
    fields: checkFields(spec.fields, {
      agenda,
      order,
      maxSize,
      isSentence,
      prefix: "",
      depth: 0,
      isRepeated: false,
    }),
    length: optionalFormula(spec.length, WHERE, "length", agenda),
    requires: checkRequirements(spec.requires, "", agenda),
    parameters: checkParameters(spec),
    sentence: sentence && checkSentence(sentence),
    encodes: !flagKey(spec.decodeOnly, WHERE, "decodeOnly"),
  };
}

export function checkLayout(spec: FrameSpec): Plan {
  const agenda = new Agenda();
  const maxSize = checkSize(spec);
  const plan = beginPlan(spec, maxSize, checkFrameRules(spec, maxSize), agenda);
  agenda.run();
  checkStorage(plan.fields);
  return plan;
}
