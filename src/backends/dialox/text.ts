import { asText } from '../../model/json';

const CODE = /(```[^]*?```|`[^`\n]*`)/;
const PAUSE = / ?\[(?:[\d.]+m?s|break:"[^"[\]]*")\](?!\()/g;
/** `(Al)[sub:"aluminum"]` and `!(a chime)["…"]`, but not two Markdown links in a row. */
const MODIFIED = /(?<!\])(?:(?<!\S)!)?\(([^()]*)\)\[[^[\]]*\](?!\()/g;
const STRESSED = /(?<!\S)(\+\+|[+~-])([^\s+~-](?:[^\n+~-]*[^\s+~-])?)\1(?![^\s.,!?;:])/g;
const TOOLTIP = /\[([^[\]]*)\]\(## "([^"]*)"\)/g;

function withoutSpeech(text: string): string {
  return text.replace(PAUSE, '').replace(MODIFIED, '$1').replace(STRESSED, '$2').replace(TOOLTIP, '$1 ($2)');
}

/** DialoX's text as the widget's Markdown: without Speech Markdown, and with HTML shown as it was typed. */
export function toMarkdown(value: unknown): string | undefined {
  return asText(value)
    ?.split(CODE)
    .map((part, index) => (index % 2 ? part : withoutSpeech(part).replaceAll('<', '&lt;')))
    .join('');
}

/** For places that show no markup, such as buttons. */
export function toLabel(value: unknown): string | undefined {
  return (
    withoutSpeech(asText(value) ?? '')
      .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
      .replace(/(?<!\w)(\*{1,2}|_{1,2}|~~|`)([^\s*_~`][^*_~`]*)\1(?!\w)/g, '$2')
      .trim() || undefined
  );
}
