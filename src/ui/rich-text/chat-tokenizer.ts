import type { Tokenizer, Tokens } from 'marked';
import { findBareLinks } from './bare-links';
import { BLOCK_START, BREAKING_TAG, escapeHtml, HIDDEN, TAG } from './html';
import { getMarked } from './libraries/marked';

const CJK = /[\u3000-\u9fff\uac00-\ud7af\uff00-\uffef]/;
/** A number, a dash or a date that merely looks like the start of a list. */
const NOT_A_LIST = /^ *(?:(?:\d+[.)]|[-+*]) *(?:\n|$)|\d\d?\. \d\d?\.(?:\s|\d{4}|$))/;
const UNDERLINED_HEADING = /^.+\n(?:={3,}|-{3,}) *(?:\n|$)/;
const LEADING_HTML = new RegExp(`^(?:${HIDDEN.source})`, 'i');
const LEADING_TAG = new RegExp(`^${TAG.source}`, 'i');

/** Where chat is read differently from a document. A rule gives nothing to refuse what marked would take. */
export function createChatTokenizer(): Tokenizer {
  class ChatTokenizer extends getMarked().Tokenizer {
    override code(): undefined {
      return undefined;
    }

    override lheading(source: string): Tokens.Heading | undefined {
      return UNDERLINED_HEADING.test(source) ? super.lheading(source) : undefined;
    }

    override list(source: string): Tokens.List | undefined {
      return NOT_A_LIST.test(source) ? undefined : super.list(source);
    }

    override html(source: string): Tokens.HTML | undefined {
      return BLOCK_START.test(source) ? super.html(source) : undefined;
    }

    override del(source: string, masked: string, previous?: string): Tokens.Del | undefined {
      return source.startsWith('~~') ? super.del(source, masked, previous) : undefined;
    }

    override tag(source: string): Tokens.Tag | undefined {
      const tag = (LEADING_HTML.exec(source) ?? LEADING_TAG.exec(source))?.[0];
      if (!tag) return undefined;
      const lineEnd = BREAKING_TAG.test(tag) ? /^ *\n/.exec(source.slice(tag.length))?.[0] : '';
      const raw = tag + (lineEnd ?? '');
      return { type: 'html', raw, text: tag, block: false, inLink: false, inRawBlock: false };
    }

    /** Kept whole here, so that its underscores stay. It becomes a link in the DOM, as it does in plain HTML. */
    override url(source: string): Tokens.Link | undefined {
      const [link] = findBareLinks(/^(?:http|www\.)\S{1,2000}/i.exec(source)?.[0] ?? '');
      if (link?.index !== 0) return undefined;
      // marked would join what follows to a `text` token, and take that for escaped too.
      return { type: 'escape', raw: link.text, text: escapeHtml(link.text), escaped: true } as never;
    }

    override emStrong(source: string, masked: string, previous = ''): Tokens.Em | Tokens.Strong | undefined {
      if (/^\d\*\d/.test(previous + source.slice(0, 2))) return undefined;
      // CommonMark wants a space beside punctuation, which these scripts never write.
      const [raw, mark, text = '', next = ''] =
        /^(\*\*?)(?!\s)([^*\n]*[^\s*])\1(?=([^*])|$)/.exec(source) ?? [];
      if (!raw || !CJK.test(previous + text + next)) return super.emStrong(source, masked, previous);
      return { type: mark === '*' ? 'em' : 'strong', raw, text, tokens: this.lexer.inlineTokens(text) };
    }
  }
  return new ChatTokenizer();
}
