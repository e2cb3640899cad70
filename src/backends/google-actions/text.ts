import { isSsml, stripSsml } from '../../model/ssml';
import { textAt } from './response';

const ADDRESS = /https?:\/\/[^\s<]+/;
const MARKUP = new RegExp(`${ADDRESS.source}|[<\`[\\\\]|~(?=~)|&(?=#?\\w+;)|^[#>]`, 'gm');
const EMPHASIS = new RegExp(`${ADDRESS.source}|\\*|\\b_|_\\b`, 'g');
const ENTITIES: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

/** Entities work with Markdown on and off. An address is matched only to be left alone. */
const escape = (match: string): string => (match.length > 1 ? match : `&#${match.charCodeAt(0)};`);

/** Google's texts are plain, where ours are Markdown and HTML. */
export function literal(text: string): string {
  return text.replace(MARKUP, escape).replace(EMPHASIS, escape);
}

export function literalAt(value: unknown, path: string): string | undefined {
  const text = textAt(value, path);
  return text && literal(text);
}

/** `formattedText` knows emphasis, and a line break only after two spaces. */
export function formatted(text: string): string {
  const lines = text.split(/ {2}\r?\n/).map((line) => line.replace(/\s+/g, ' ').trim());
  return lines.join('\n').replace(MARKUP, escape);
}

function decode(entity: string, name: string): string {
  const code = Number(name.replace('#', '0'));
  return code > 0 && code <= 0x10ffff
    ? String.fromCodePoint(code)
    : Object.hasOwn(ENTITIES, name)
      ? (ENTITIES[name] as string)
      : entity;
}

/** What is shown for speech. A sound shows its description, and what plays in parallel shows nothing. */
export function displayOf(speech: string): string {
  if (!isSsml(speech)) return speech;
  const shown = speech
    .replace(/<par\b(?:(?!<par\b)[^])*?<\/par>/gi, ' ')
    .replace(
      /<audio\b(?:(?!<audio\b)[^])*?<\/audio>/gi,
      (audio) => ` ${/<desc>([^<]*)/i.exec(audio)?.[1] ?? ''} `,
    );
  return stripSsml(shown).replace(/&(#?\w+);/g, decode);
}
