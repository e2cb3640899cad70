/** A conversation up to this long is drawn whole. No more than this is ever drawn at once. */
export const MOST = 120;
/** The most that is drawn of a longer conversation while the reader is at its end. */
const TAIL = 40;
/** What one frame adds. */
const STEP = 10;

/** The entries from `start` up to, but not including, `end`. */
export interface Range {
  start: number;
  end: number;
}

/** A list whose blank entries take no room, and so do not count. */
export interface Ruler {
  length: number;
  isBlank(index: number): boolean;
}

function back({ isBlank }: Ruler, from: number, count: number): number {
  let index = from;
  while (index > 0 && (isBlank(index - 1) || count-- > 0)) index--;
  return index;
}

function forth({ length, isBlank }: Ruler, from: number, count: number): number {
  let index = from;
  while (index < length && (isBlank(index) || count-- > 0)) index++;
  return index;
}

export function firstRange(ruler: Ruler): Range {
  return { start: 0, end: forth(ruler, 0, STEP) };
}

/** Where the range starts once it is complete, for a reader at the end. */
function tailStart(ruler: Ruler): number {
  return back(ruler, ruler.length, MOST) && back(ruler, ruler.length, TAIL);
}

/** One step towards the complete tail. In a long conversation, that need not start before `enough`. */
export function towardsTail(ruler: Ruler, { start, end }: Range, enough?: number): Range {
  const lastStep = back(ruler, ruler.length, STEP);
  const isNear = start < end && end >= back(ruler, ruler.length, TAIL);
  const first = tailStart(ruler);
  const reach = isNear ? (first && enough) || back(ruler, start, STEP) : lastStep;
  return { start: Math.max(reach, first), end: ruler.length };
}

export function withEarlier(ruler: Ruler, range: Range): Range {
  const start = back(ruler, range.start, STEP);
  return { start, end: Math.min(range.end, forth(ruler, start, MOST)) };
}

export function withLater(ruler: Ruler, range: Range): Range {
  const end = forth(ruler, range.end, STEP);
  return { start: Math.max(range.start, back(ruler, end, MOST)), end };
}

/** One step more at the end, as far as that takes nothing from the start. */
export function filledUp(ruler: Ruler, { start, end }: Range): Range {
  return { start, end: Math.min(forth(ruler, end, STEP), forth(ruler, start, MOST)) };
}
