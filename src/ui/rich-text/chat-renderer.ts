import type { Renderer, Tokens } from 'marked';
import { prepareHtml } from './html';
import { getMarked } from './libraries/marked';

/** Where chat is written out differently from a document. */
export function createChatRenderer(): Renderer {
  class ChatRenderer extends getMarked().Renderer {
    override html({ text }: Tokens.HTML | Tokens.Tag): string {
      return prepareHtml(text.trimEnd());
    }

    override checkbox({ checked }: Tokens.Checkbox): string {
      return checked ? '☑ ' : '☐ ';
    }

    override listitem(item: Tokens.ListItem): string {
      if (!item.task) return super.listitem(item);
      return `<li data-style="list-style-type: none">${this.parser.parse(item.tokens)}</li>`;
    }

    /** Items keep the numbers that were written, unless they all have the same one. */
    override list(list: Tokens.List): string {
      const { items, ordered, start } = list;
      if (!ordered || items.every(({ raw }) => parseInt(raw) === start)) return super.list(list);
      const lines = items.map((item) =>
        this.listitem(item).replace('<li', `<li value="${parseInt(item.raw)}"`),
      );
      return `<ol start="${start}">${lines.join('')}</ol>`;
    }
  }
  return new ChatRenderer();
}
