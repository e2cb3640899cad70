import { isSsml, stripSsml } from '../../model/ssml';

const ENTITIES: Record<string, string> = {
  amp: '&',
  apos: "'",
  euro: '€',
  gt: '>',
  lt: '<',
  pound: '£',
  quot: '"',
  szlig: 'ß',
};
const ACCENTS: Record<string, string> = {
  acute: '\u0301',
  cedil: '\u0327',
  circ: '\u0302',
  grave: '\u0300',
  tilde: '\u0303',
  uml: '\u0308',
};

/** What is written but not said. Every repeat is bounded, so that no text takes long. */
const SILENT_MARKUP: [pattern: RegExp, replacement: string][] = [
  [/<(script|style)\b[^]*?(<\/\1>|$)|<!--[^]*?(-->|$)|\{\{ *target=[^{}]*\}\}/gi, ''],
  [/<\/?(br|p|div|li|[ou]l|tr|table|h\d|hr|blockquote|pre)\b[^<>]*>/gi, '\n'],
  [/<\/t[dh]>\s*(?=<t[dh])/gi, ', '],
  [/<img\b[^<>]{0,2000}?alt="([^"<>]*)"[^<>]*>/gi, '$1'],
  // `<account id>` is a placeholder, and is said.
  [/<\/[a-z]\w*>|<[a-z]\w*(\s[^<>=]*=[^<>]*|\s?\/)?>/gi, ''],
  // Fences, rules, and the line under a table's head.
  [/^[ \t]*((```|~~~).*|[-=*_|:][-=*_|: \t]{2,})$/gm, ''],
  [/^[ \t]*(>[ \t]?)*(#{1,6} |[-+*•] (\[[ x]\] )?)?/gm, ''],
  [/!?\[([^[\]\n]*)\]\(([^()\n]|\([^()\n]*\))*\)/g, '$1'],
  // Of an address, a person reads out the site.
  [/\bhttps?:\/\/(?:www\.)?([\w.-]*\w)(?:[!-~]*[\w/=])?/gi, '$1'],
  [/^\||\| ?$|`|\*\*+|~~/gm, ''],
  [/ ?\| ?/g, ', '],
  [/(^|[^\w\\])(\*|__?)(?=\S)(.{0,500}?[^\s\\])\2(?!\w)/gm, '$1$3'],
  [/\\([!-/:-@[-`{-~])/g, '$1'],
  [/(?![©®™])[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]\ufe0f?\u200d?/gu, ''],
];

export function decodeEntities(text: string): string {
  return text.replace(/&(#x?)?(\w+);/gi, (entity, numeric: string | undefined, name: string) => {
    if (numeric) return String.fromCodePoint(Math.min(Number(`0${numeric.slice(1)}${name}`) || 32, 0x10ffff));
    const accent = ACCENTS[name.slice(1)];
    if (accent) return (name[0] + accent).normalize();
    return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? '') : /^[a-z]+$/.test(name) ? ' ' : entity;
  });
}

/** Joins lines so that a voice pauses between them. */
function toSentences(lines: string[]): string {
  const said = lines.map((line) => line.replace(/\s+/g, ' ').trim()).filter(Boolean);
  const hasPause = (line: string): boolean =>
    /[\p{Terminal_Punctuation}…]\p{Pe}?["'”]?[\p{Co}\s]*$/u.test(stripSsml(`<speak>${line}`));
  return said
    .map((line, index) => (index === said.length - 1 || hasPause(line) ? line : `${line}.`))
    .join(' ');
}

function withoutMarkup(text: string): string {
  const bare = SILENT_MARKUP.reduce(
    (rest, [pattern, replacement]) => rest.replace(pattern, replacement),
    text,
  );
  return toSentences(decodeEntities(bare).split('\n'));
}

const hasSsml = (text: string): boolean => isSsml(text) || stripSsml(text) !== text;

/** The private plane, whose characters no voice says. One stands for each speech tag while other markup goes. */
const FIRST_STAND_IN = 0xf0000;
const STAND_IN = /[\u{f0000}-\u{fffff}]/gu;

/** A text as the content of an SSML document. Authors mix speech tags with Markdown and HTML. */
function toSsml(text: string): string {
  const isDocument = isSsml(text);
  const hasSpeechTags = hasSsml(text);
  const tags: string[] = [];
  const isSpeechTag = (tag: string): boolean =>
    isDocument ? !/^<br\b/i.test(tag) : hasSpeechTags && (!stripSsml(tag) || /^<\/?(sub|mark)\b/.test(tag));
  const marked = (isDocument ? text.replace(/\s+/g, ' ') : text)
    .replace(STAND_IN, '')
    .replace(/<\?xml[^<>]*>|<\/?speak\b[^<>]*>/gi, '')
    .replace(/<\/?[a-z][^<>]*>/gi, (tag) =>
      isSpeechTag(tag) ? String.fromCodePoint(FIRST_STAND_IN + tags.push(tag) - 1) : tag,
    );
  return withoutMarkup(marked)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(STAND_IN, (standIn) => tags[(standIn.codePointAt(0) ?? 0) - FIRST_STAND_IN] ?? '')
    .replace(/&(?!#?\w+;)/g, '&amp;');
}

/** Texts in Markdown, HTML or SSML as one phrase: plain, or an SSML document if any of them has speech tags. */
export function toPhrase(texts: string[]): string {
  if (!texts.some(hasSsml)) return toSentences(texts.map(withoutMarkup));
  return `<speak>${toSentences(texts.map(toSsml))}</speak>`;
}
