import type { MarkedExtension, Token } from 'marked';
import { findBareLinks } from './bare-links';
import { count, hasSparseTable } from './cost';
import { BLOCK_START, BREAKING_TAG, escapeHtml, HIDDEN, prepareHtml, TAG } from './html';
import { getMarked } from './libraries';

const CJK = /[\u3000-\u9fff\uac00-\ud7af\uff00-\uffef]/;
/** A number, a dash or a date that merely looks like the start of a list. */
const NOT_A_LIST = /^ *(?:(?:\d+[.)]|[-+*]) *(?:\n|$)|\d\d?\. \d\d?\.(?:\s|\d{4}|$))/;
const LEADING_HTML = new RegExp(`^(?:${HIDDEN.source})`, 'i');
const LEADING_TAG = new RegExp(`^${TAG.source}`, 'i');

/** marked looks ahead from each mark, so its time grows with their square. Real lines have far fewer. */
const MAX_MARKS = 200;
const MARKS = /\*{1,3}|_{1,3}|~~?|`{1,3}|[[\]\\!]|<(?!\/)/g;
/** Nesting and runs of blanks that no writer means, and that cost marked as much. */
const TOO_DEEP = /^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){13}(?![-* \t]*$)|[ \t]{300}/m;
/** marked reads a quotation again after each line that leaves out the `>`. */
const MAX_QUOTED_LINES = 500;

/** Where chat differs from a document. A rule gives `false` to leave it to marked, and nothing to refuse. */
const CHAT_RULES: MarkedExtension = {
  breaks: true,
  tokenizer: {
    code: () => undefined,
    lheading: (source) => (/^.+\n(?:={3,}|-{3,}) *(?:\n|$)/.test(source) ? false : undefined),
    list: (source) => (NOT_A_LIST.test(source) ? undefined : false),
    html: (source) => (BLOCK_START.test(source) ? false : undefined),
    del: (source) => (source.startsWith('~~') ? false : undefined),
    tag(source) {
      const tag = (LEADING_HTML.exec(source) ?? LEADING_TAG.exec(source))?.[0];
      if (!tag) return undefined;
      const lineEnd = BREAKING_TAG.test(tag) ? /^ *\n/.exec(source.slice(tag.length))?.[0] : '';
      return {
        type: 'html',
        raw: tag + (lineEnd ?? ''),
        text: tag,
        block: false,
        inLink: false,
        inRawBlock: false,
      };
    },
    // Kept whole here, so that its underscores stay. It becomes a link in the DOM, as it does in plain HTML.
    url(source) {
      const [link] = findBareLinks(/^(?:http|www\.)\S{1,2000}/i.exec(source)?.[0] ?? '');
      const text = link?.index === 0 && link.text;
      // marked would join what follows to a `text` token, and take that for escaped too.
      return text
        ? ({ type: 'escape', raw: text, text: escapeHtml(text), escaped: true } as never)
        : undefined;
    },
    emStrong(source, _masked, previous = '') {
      if (/^\d\*\d/.test(previous + source.slice(0, 2))) return undefined;
      // CommonMark wants a space beside punctuation, which these scripts never write.
      const [raw, mark, text = '', next = ''] =
        /^(\*\*?)(?!\s)([^*\n]*[^\s*])\1(?=([^*])|$)/.exec(source) ?? [];
      if (!raw || !CJK.test(previous + text + next)) return false;
      return { type: mark === '*' ? 'em' : 'strong', raw, text, tokens: this.lexer.inlineTokens(text) };
    },
  },
  renderer: {
    html: ({ text }) => prepareHtml(text.trimEnd()),
    checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
    listitem({ task, tokens }) {
      return task && `<li data-style="list-style-type: none">${this.parser.parse(tokens)}</li>`;
    },
    // Items keep the numbers that were written, unless they all have the same one.
    list({ items, ordered, start }) {
      if (!ordered || items.every(({ raw }) => parseInt(raw) === start)) return false;
      const lines = items.map((item) =>
        this.listitem(item).replace('<li', `<li value="${parseInt(item.raw)}"`),
      );
      return `<ol start="${start}">${lines.join('')}</ol>`;
    },
  },
};

type Convert = (source: string, inline: boolean) => string;

function createConverter(): Convert {
  const { Lexer, Marked } = getMarked();
  const marked = new Marked(CHAT_RULES);

  class BoundedLexer extends Lexer {
    override inlineTokens(source: string, tokens: Token[] = []): Token[] {
      if (count(source, MARKS) <= MAX_MARKS) {
        return super.inlineTokens(source, tokens);
      }
      const lines = source.split('\n');
      lines.forEach((line, index) => {
        if (index) tokens.push({ type: 'br', raw: '\n' });
        if (lines.length > 1) tokens.push(...this.inlineTokens(line));
        else tokens.push({ type: 'html', raw: line, text: line, block: false });
      });
      return tokens;
    }
  }

  return (source, inline) => {
    const lexer = new BoundedLexer({ ...marked.defaults });
    if (inline) return marked.Parser.parseInline(lexer.inlineTokens(source), marked.defaults);
    const tokens = lexer.lex(source);
    // Each use of a link's definition repeats it.
    const sizes = Object.values(tokens.links).map(({ href, title }) => href.length + (title?.length ?? 0));
    if (Math.max(0, ...sizes) * count(source, /\[/g) > 100_000 + 10 * source.length)
      throw new RangeError('The links would be too long');
    return marked.parser(tokens).trimEnd();
  };
}

let convert: Convert | undefined;

/** HTML that is not yet safe. Text that would take too long, or that marked refuses, comes back as written. */
export function markdownToHtml(source: string, inline = false): string {
  try {
    if (!TOO_DEEP.test(source) && count(source, /^ *>/gm) <= MAX_QUOTED_LINES && !hasSparseTable(source)) {
      convert ??= createConverter();
      return convert(source, inline);
    }
  } catch {
    // Shown as text below.
  }
  return escapeHtml(source).replaceAll('\n', '<br>');
}
