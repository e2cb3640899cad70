/**
 * A native regular expression cannot be interrupted, and a strict CSP forbids a worker to run it in. So a bot's
 * pattern is walked here, over all candidate positions at once. The engine only ever matches single characters.
 */

/** From the positions where a part of the pattern may start, to those where it may end. */
type Step = (starts: number[]) => number[];

const TOKEN =
  /\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\c?.|\[(?:\\.|[^\\\]])*\]|\((?:\?(?:<?[=!]|:|<\w+>))?|(?:[*+?]|\{\d+,?\d*\})\??|./gsu;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})/;
const MAX_PATTERN_LENGTH = 5000;
const MAX_WORK = 300_000;

function compileAtom(token: string): RegExp {
  if (/^\\[1-9k]/.test(token)) throw new SyntaxError('Back references need backtracking');
  try {
    return new RegExp(token, 'uy');
  } catch (error) {
    // Patterns written for Java escape more than Unicode mode allows.
    if (/\\p/i.test(token)) throw error;
    return new RegExp(token, 'y');
  }
}

function boundsOf([quantifier, least, comma, most]: RegExpMatchArray): [number, number] {
  if (least) return [+least, comma ? Number(most || Infinity) : +least];
  return [quantifier === '+' ? 1 : 0, quantifier === '?' ? 1 : Infinity];
}

function repeat(step: Step, [least, most]: [number, number]): Step {
  return (starts) => {
    let positions = starts;
    for (let count = 0; count < least && positions.length; count++) positions = step(positions);
    const reached = new Set(positions);
    for (let count = least; count < most && positions.length; count++) {
      positions = step(positions).filter((position) => !reached.has(position) && reached.add(position));
    }
    return [...reached];
  };
}

function walk(pattern: string, text: string): boolean {
  const tokens = (pattern.match(TOKEN) ?? []).reverse();
  let work = 0;

  function spend(positions: number[]): number[] {
    work += positions.length + 1;
    if (work > MAX_WORK) throw new RangeError('The pattern takes too long');
    return positions;
  }

  function readAtom(token: string): Step {
    const atom = compileAtom(token);
    return (starts) =>
      spend(starts).flatMap((start) => {
        atom.lastIndex = start;
        return atom.test(text) ? atom.lastIndex : [];
      });
  }

  function readGroup(opening: string): Step {
    const inner = readAlternatives();
    if (!/[=!]$/.test(opening)) return inner;
    const holdsAt = (position: number): boolean =>
      opening.includes('<')
        ? inner([...Array(position + 1).keys()]).includes(position)
        : inner([position]).length > 0;
    return (starts) => starts.filter((start) => holdsAt(start) === opening.endsWith('='));
  }

  function readAlternatives(): Step {
    let sequence: Step[] = [];
    const alternatives = [sequence];
    for (let token = tokens.pop(); token && token !== ')'; token = tokens.pop()) {
      const quantifier = token.match(QUANTIFIER);
      if (token === '|') alternatives.push((sequence = []));
      else if (quantifier) sequence.push(repeat(sequence.pop() as Step, boundsOf(quantifier)));
      else sequence.push(token.startsWith('(') ? readGroup(token) : readAtom(token));
    }
    return (starts) => [
      ...new Set(
        alternatives.flatMap((steps) => steps.reduce((positions, step) => step(positions), spend(starts))),
      ),
    ];
  }

  return readAlternatives()([0]).includes(text.length);
}

/** Whether the whole text fits the pattern, or `undefined` when the pattern is broken or cannot be decided quickly. */
export function matchesPattern(pattern: string, text: string): boolean | undefined {
  try {
    return pattern.length > MAX_PATTERN_LENGTH ? undefined : walk(new RegExp(pattern).source, text);
  } catch {
    return undefined;
  }
}
