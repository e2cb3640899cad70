import type { Block } from './blocks';

/** Only this much of the end is mended, which bounds the cost of a piece. */
const TAIL_LENGTH = 2000;
const CODE = /`[^`]*`/g;
const STAND_IN = '\ufffc';
const HALF_TAG = /<(?:[/!a-z][^<>]*)?$|&#?\w*$|[\ud800-\udbff]$/i;

/** Syntax that has begun at the end of a line, and what shows of it meanwhile. */
const HALF_WRITTEN: [RegExp, string][] = [
  [/^\s*(?:[-+*=#>~ ]+|\d+[.)]? ?|\[[^\]]*\]:.*)$/, ''],
  [HALF_TAG, ''],
  [/\)\{(?:\{[^{}]*\}?)?$/, ')'],
  [/!\[[^[\]]*(?:\](?:\((?:[^()]|\([^()]*\)?)*)?)?$/, ''],
  [/\[([^[\]]*)(?:\](?:\((?:[^()]|\([^()]*\)?)*|\[[^[\]]*)?)?$/, '$1'],
  [/[*_~\\]{1,6}$/, ''],
];

function closeEmphasis(line: string): string {
  const open: string[] = [];
  const prose = line.replace(/\\.|\]\([^()]*\)|<[^<>]*>|https?:[^\s*]*/g, 'x');
  for (const { 0: mark, index } of prose.matchAll(/\*+|_+|~~/g)) {
    const before = prose.charAt(index - 1);
    const after = prose.charAt(index + mark.length);
    const isInWord = mark.startsWith('_') ? /[\p{L}\d]/u.test(before) : /\d/.test(before);
    if (open[0] === mark && before.trim()) open.shift();
    else if (after.trim() && !isInWord) open.unshift(mark);
  }
  return open.length ? line.trimEnd() + open.join('') : line;
}

function mendLine(line: string): string {
  const hasOpenCode = line.split('`').length % 2 === 0;
  const closed = !hasOpenCode ? line : line.endsWith('`') ? line.slice(0, -1) : `${line}\``;
  // Code is set aside meanwhile, because nothing in it is syntax.
  const codes = closed.match(CODE) ?? [];
  const prose = HALF_WRITTEN.reduce(
    (text, [half, shown]) => text.replace(half, shown),
    closed.replace(CODE, STAND_IN),
  );
  return closeEmphasis(prose).replaceAll(STAND_IN, () => codes.shift() ?? '');
}

export function withoutHalfTag(html: string): string {
  return html.replace(HALF_TAG, '');
}

/** The block that is still arriving, as it should look for now: no half-written syntax shows. */
export function mendUnfinished({ source, isInFence }: Block): string {
  if (isInFence) return source.replace(/\n *[`~]{1,2}$/, '');
  // A table is only known to be one once the line under its headings is whole.
  const text = source.replace(/(^|^[^|\n].*\n|\n[^|\n].*\n)\|.*(?:\n[-|: ]*)?$/, '$1');
  const start = Math.max(text.lastIndexOf('\n') + 1, text.length - TAIL_LENGTH);
  const line = text.slice(start);
  return text.slice(0, start) + (/^\s*```+$/.test(line) ? line : mendLine(line));
}
