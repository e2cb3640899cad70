/** Markup can ask for far more work than its length suggests. These tell when, in time that is linear. */

const MOST_PARTS = 25_000;
const MOST_PLAYERS = 50;
const EMPTY_TAG = /^(br|col|hr|img|source|track|wbr)$/;

export function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Whether a text has more lines, tags and cells, or more players, than a page draws without stalling. */
export function isCrowded(text: string): boolean {
  return count(text, /[\n<|]/g) > MOST_PARTS || count(text, /<(audio|video|iframe)/gi) > MOST_PLAYERS;
}

/** Whether a Markdown table would be mostly the empty cells with which its short rows are filled up. */
export function hasSparseTable(source: string): boolean {
  const rulers = source.match(/^[ >:|-]*\|/gm) ?? [];
  const columns = rulers.reduce((most, ruler) => Math.max(most, count(ruler, /\|/g)), 0);
  return columns * count(source, /\n/g) > 2000 + 2 * source.length;
}

/**
 * Whether too many tags stay open for too long. For each new element the browser walks through those, and may
 * copy them. An end tag counts only in its proper place, so this never guesses too low.
 */
export function isTangled(html: string, sourceLength: number): boolean {
  const open: string[] = [];
  let allowance = 20_000 + 4 * sourceLength;
  for (const [, slash, name = ''] of html.toLowerCase().matchAll(/<(\/?)(\w+)/g)) {
    if (!slash) allowance -= open.length;
    if (allowance < 0) return true;
    if (!slash && !EMPTY_TAG.test(name)) open.push(name);
    else if (slash && name === open.at(-1)) open.pop();
  }
  return false;
}
