/** Reads JSON as people paste it: from a document, a chat, a log or source code. */

const FENCE = /^[^\S\n]*```.*$/gm;
const BLANK = /(?:[\s\u200b-\u200f\u2060]+|\/\/.*|\/\*[^]*?\*\/)*/y;
/** Between whole values: separators, a lone fence, and the field names of an event stream. */
const BETWEEN_VALUES = /[,;]|```[a-z\d]*|data:|(?:event|id|retry)?:.*/iy;
const WORD = /[\p{L}\p{N}_$.+-]+/uy;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt'“”‘’])/y;
const AFTER_STRING = /[^\S\n]*(?:[,:}\]\n]|\/[/*]|$)|\s+["'“‘„]/y;
const QUOTE_FAMILIES = ['“”„"', "‘’‚'"];
const LITERALS = new Map([true, false, null].map((value) => [String(value), value]));
const DEEPEST = 200;

/** Says where the text stopped making sense. `index` counts from the start of the text. */
export class UntidyJsonError extends Error {
  constructor(text, index, problem) {
    const lines = text.slice(0, index).split(/\r\n?|\n/);
    const column = [...lines.at(-1).replace(/^\ufeff/, '')].length + 1;
    super(`Line ${lines.length}, column ${column}: ${problem}`);
    this.index = index;
  }
}

/** Gives every value in the text, since a log or an event stream holds several. */
export function parseUntidyJson(pasted) {
  const text = withoutProse(pasted);
  let at = 0;

  function fail(problem, index = at) {
    throw new UntidyJsonError(pasted, index, problem);
  }

  function peek(pattern, index = at) {
    pattern.lastIndex = index;
    return pattern.exec(text)?.[0];
  }

  function take(pattern) {
    const found = peek(pattern);
    at += found?.length ?? 0;
    return found;
  }

  function skipBlank() {
    take(BLANK);
    if (text.startsWith('/*', at)) fail('this comment is never closed. End it with */.');
  }

  function expected(what) {
    const found = at < text.length && (peek(WORD) ?? String.fromCodePoint(text.codePointAt(at)));
    fail(`expected ${what}, but ${found ? `found ${found.slice(0, 40)}` : 'the text ends'}.`);
  }

  function readEscape() {
    const escape = take(ESCAPE) ?? fail('this backslash starts no escape. For a backslash, write two.');
    if (/[“”]/.test(escape)) return '"';
    return /['‘’]/.test(escape) ? "'" : JSON.parse(`"${escape}"`);
  }

  /** A straight quote ends at its twin. A smart one ends where JSON goes on, unless that closes a quotation. */
  function readString(family) {
    const start = at++;
    const isStraight = /["']/.test(text[start]);
    let value = '';
    let quotations = 0;
    while (at < text.length && !/[\r\n]/.test(text[at])) {
      if (text[at] === '\\') {
        value += readEscape();
        continue;
      }
      const character = text[at++];
      if (isStraight && character === text[start]) return value;
      if (!isStraight && family.includes(character)) {
        const couldEnd = peek(AFTER_STRING) !== undefined;
        if (couldEnd && !quotations) return value;
        const startsWord = /^$|[\s([]/.test(value.slice(-1)) || (!quotations && /[“„]/.test(character));
        if (!couldEnd && startsWord) quotations++;
        else if (quotations) quotations--;
      }
      value += character;
    }
    return fail('this text has no closing quote on its line. Write a line break as \\n.', start);
  }

  function readQuoted() {
    const family = QUOTE_FAMILIES.find((quotes) => quotes.includes(text[at]));
    return family && readString(family);
  }

  function readMembers(closer, readMember) {
    const members = [];
    at++;
    for (skipBlank(); text[at] !== closer; skipBlank()) {
      members.push(readMember());
      skipBlank();
      if (text[at] === ',') at++;
      else if (text[at] !== closer) expected(`a comma or ${closer}`);
    }
    at++;
    return members;
  }

  function readProperty(depth) {
    const name = readQuoted() ?? take(WORD) ?? expected('a name in quotes or }');
    skipBlank();
    if (text[at] !== ':') expected(`a colon after "${name}"`);
    at++;
    skipBlank();
    return [name, readValue(depth)];
  }

  function readValue(depth) {
    if (depth > DEEPEST) fail(`this is nested more than ${DEEPEST} levels deep.`);
    if (text[at] === '[') return readMembers(']', () => readValue(depth + 1));
    if (text[at] === '{') return Object.fromEntries(readMembers('}', () => readProperty(depth + 1)));
    const word = peek(WORD);
    if (LITERALS.has(word)) return LITERALS.get(take(WORD));
    if (NUMBER.test(word)) return Number(take(WORD));
    return readQuoted() ?? expected('a value (text goes in quotes)');
  }

  const values = [];
  for (skipBlank(); at < text.length; skipBlank()) {
    if (/[{[]/.test(text[at])) values.push(readValue(0));
    else if (!take(BETWEEN_VALUES)) expected(values.length ? 'the end of the message' : '{ or [');
  }
  return values;
}

/** Blanks what stands outside code fences, so that lines and columns stay as they were. */
function withoutProse(text) {
  const fences = [...text.matchAll(FENCE)].filter(([line]) => !/[{[]/.test(line));
  if (fences.length < 2) return text;
  const blank = (part) => part.replace(/[^\r\n]/g, ' ');
  let result = '';
  fences.forEach(({ 0: line, index }, count) => {
    const before = text.slice(result.length, index);
    result += (count % 2 ? before : blank(before)) + blank(line);
  });
  return fences.length % 2 ? result + text.slice(result.length) : result;
}
