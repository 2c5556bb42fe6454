// The English words for numbers.

/** Places in the list that `numberNames` makes. */
export const enum Word {
  Zero = 0,
  Ten = 10,
  Twenty = 20,
  Hundred = 28,
  And,
  Minus,
  Negative,
  /** The greater powers of a thousand follow. */
  Thousand,
}

// The capitals before a Latin part are the letters that it lends to the unit before it.
const PARTS =
  " mi bi tri quadri quinti sexti septi octi noni" +
  "  un duo tre quattuor quin se septe octo nove" +
  "  Ndeci MSviginti NStriginta NSquadraginta NSquinquaginta Nsexaginta Nseptuaginta MXoctoginta nonaginta" +
  "  NXcenti Nducenti NStrecenti NSquadringenti";

/** Where each run of ten starts in `PARTS`. */
const enum Latin {
  Units = 10,
  Tens = 20,
  Hundreds = 30,
}

/** The name of 1000^(`n` + 1), by Conway and Wechsler's system, but for the dictionary's 16 and 19. */
function illion(parts: string[], n: number): string {
  const rest = parts[Latin.Tens + (((n / 10) | 0) % 10)] + parts[Latin.Hundreds + ((n / 100) | 0)];
  const marks = n === 16 ? "X" : n === 19 ? "M" : rest.slice(0, 2);
  const unit = n % 10;
  const wanted = unit === 3 || unit === 6 ? "SX" : unit === 7 || unit === 9 ? "MN" : "";
  const link = wanted.split("").find((mark) => marks.includes(mark));
  const name =
    parts[rest ? Latin.Units + unit : unit] + (link ? (unit === 3 ? "s" : link.toLowerCase()) : "");
  return (
    (
      name +
      rest
        .split("")
        .filter((char) => char >= "a")
        .join("")
    ).slice(0, -1) + "illion"
  );
}

/** The words for numbers of up to `groups` groups of three digits. */
export function numberNames(groups: number): string[] {
  const names = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen " +
    "fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty " +
    "ninety hundred and minus negative thousand"
  ).split(" ");
  const parts = PARTS.split(" ");
  for (let n = 1; n < groups - 1; n++) names.push(illion(parts, n));
  return names;
}
