import type { MarkedOptions, Token } from 'marked';
import { createChatRenderer } from './chat-renderer';
import { createChatTokenizer } from './chat-tokenizer';
import { count, hasSparseTable } from './cost';
import { escapeHtml } from './html';
import { getMarked } from './libraries/marked';

/** marked looks ahead from each mark, so its time grows with their square. Real lines have far fewer. */
const MAX_MARKS = 200;
const MARKS = /\*{1,3}|_{1,3}|~~?|`{1,3}|[[\]\\!]|<(?!\/)/g;
/** Nesting and runs of blanks that no writer means, and that cost marked as much. */
const TOO_DEEP = /^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){13}(?![-* \t]*$)|[ \t]{300}/m;
/** marked reads a quotation again after each line that leaves out the `>`. */
const MAX_QUOTED_LINES = 500;

type Convert = (source: string, inline: boolean) => string;

function createConverter(): Convert {
  const { Lexer, Parser } = getMarked();
  const options: MarkedOptions = {
    gfm: true,
    breaks: true,
    tokenizer: createChatTokenizer(),
    renderer: createChatRenderer(),
  };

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
    const lexer = new BoundedLexer(options);
    if (inline) return Parser.parseInline(lexer.inlineTokens(source), options);
    const tokens = lexer.lex(source);
    // Each use of a link's definition repeats it.
    const sizes = Object.values(tokens.links).map(({ href, title }) => href.length + (title?.length ?? 0));
    if (Math.max(0, ...sizes) * count(source, /\[/g) > 100_000 + 10 * source.length)
      throw new RangeError('The links would be too long');
    return Parser.parse(tokens, options).trimEnd();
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
