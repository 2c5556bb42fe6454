// What ends a command early, and the wording that messages share.

export const enum Status {
  Done,
  BadInput,
  WrongCall,
}

/** A mistake in the arguments, or in the layout that they name. */
export class WrongCall extends Error {}

/** Input that cannot be read any further. What came before it stands. */
export class BadInput extends Error {}

/** Nobody reads the output any more. */
export class ClosedPipe extends Error {}

/** A count and its noun, such as "2 frames". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The start of `text`, in quotes. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** The insertions, deletions, changes and swaps that turn `a` into `b`. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const change = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(change, rows[i - 1][j] + 1, row[j - 1] + 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The choice that `word` is most likely a slip for, if any is near. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const bare = (text: string) =>
    text
      .slice(0, 64)
      .toLowerCase()
      .replace(/[-_/ ]/g, "");
  const typed = bare(word);
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  let best: string | undefined;
  for (const choice of choices) {
    const edits = distance(typed, bare(choice));
    if (edits < least) [least, best] = [edits, choice];
  }
  return best ?? choices.find((choice) => typed.length > 2 && bare(choice).includes(typed));
}

/** Says that `word` is no `kind`, with the near choice or else a few that there are. */
export function unknown(
  kind: string,
  word: string,
  choices: readonly string[],
  near = nearest(word, choices),
): string {
  const start = `unknown ${kind} ${quote(word)}`;
  if (near) return `${start}; did you mean "${near}"?`;
  return choices.length > 0 && choices.length <= 12
    ? `${start}; known: ${choices.join(", ")}`
    : start;
}
