import { isCrowded, isTangled } from './cost';
import { prepareHtml } from './html';
import { markdownToHtml } from './markdown';
import { sanitize } from './sanitize';

/** Anything that Markdown or HTML might read as more than words. */
const SYNTAX = /[\n<&*_~`[\\]|^(?:[\s#>+-]|\d+[.)])/;

export function isPlain(source: string): boolean {
  return !SYNTAX.test(source);
}

function unformatted(source: string): HTMLElement {
  const element = document.createElement('span');
  element.style.whiteSpace = 'pre-wrap';
  element.append(source);
  return element;
}

/** Safe nodes for one block of a bot's text. A plain line needs no parser. */
export function parse(source: string, isMarkdown: boolean, inline: boolean): DocumentFragment {
  const isMarkup = !isPlain(source);
  if (isMarkup && !isCrowded(source)) {
    const html = isMarkdown ? markdownToHtml(source, inline) : prepareHtml(source);
    if (!isTangled(html, source.length)) return sanitize(html);
  }
  const fragment = document.createDocumentFragment();
  const parent = isMarkdown && !inline ? fragment.appendChild(document.createElement('p')) : fragment;
  if (source) parent.append(isMarkup ? unformatted(source) : source);
  return fragment;
}
