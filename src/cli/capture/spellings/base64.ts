// Base64, in either alphabet, padded or not.
import { parseHex } from "../../hex.js";
import { Confidence, type Spelling } from "../format.js";

const WHOLE = /^(?:b?["'])?([\w+/-]+)(={0,2})["']?,?$/;

/** Whether it has what neither a word, a path, a number nor hex would have. */
function isTelling(text: string): boolean {
  if (parseHex(text)) return false;
  const changesOfCase = text.match(/[a-z\d][A-Z]/g)?.length ?? 0;
  return (
    /\w=["']?$|=["']?,?$/.test(text) || (/[a-z]/.test(text) && changesOfCase > text.length / 8)
  );
}

/** Base64 is hardly ever this by chance. */
function isLongHex(text: string): boolean {
  return text.length >= 6 && /\d/.test(text) && !!parseHex(text);
}

export const base64: Spelling = {
  name: "base64",
  title: "base64",
  isOpaque: true,
  mark: /^\S+=$|^(?=\S*[a-z\d][A-Z])\S{8,}$/,
  unit: 4,
  // As base64(1) and PEM do.
  wrapsAt: [57, 48],
  parse(text) {
    const [, digits, padding] = WHOLE.exec(text) ?? [];
    if (!digits || (padding && (digits.length + padding.length) % 4 !== 0)) return undefined;
    const bytes = Buffer.from(digits, "base64");
    // Spare bits are zero, which few words happen to satisfy.
    const isExact =
      bytes.toString("base64url") === digits.replaceAll("+", "-").replaceAll("/", "_");
    return isExact ? bytes : undefined;
  },
  judge(texts, { isCell, size }) {
    const shareOf = (test: typeof isTelling) => texts.filter(test).length / texts.length;
    // Among lines of hex, one that looks like base64 is a title such as "MyBoard1".
    if (shareOf(isTelling) >= 1 / 3 && shareOf(isLongHex) <= 0.1) return Confidence.Likely;
    const isFrame = (text: string) => !size || base64.parse(text)?.length === size;
    const mayBe = (text: string) =>
      isFrame(text) && !text.startsWith("0x") && (isCell || !parseHex(text));
    return texts.some(mayBe) ? Confidence.Possible : Confidence.None;
  },
};
