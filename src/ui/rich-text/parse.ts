import { prepareHtml } from './html';
import { markdownToHtml } from './markdown';
import { sanitize } from './sanitize';

/** Anything that Markdown or HTML might read as more than words. */
const SYNTAX = /[\n<&*_~`[\\]|^(?:[\s#>+-]|\d+[.)])/;

export function isPlain(source: string): boolean {
  return !SYNTAX.test(source);
}

/** Safe nodes for one block of a bot's text. A plain line needs no parser. */
export function parse(source: string, isMarkdown: boolean, inline: boolean): DocumentFragment {
  if (!isPlain(source)) return sanitize(isMarkdown ? markdownToHtml(source, inline) : prepareHtml(source));
  const fragment = document.createDocumentFragment();
  const parent = isMarkdown && !inline ? fragment.appendChild(document.createElement('p')) : fragment;
  if (source) parent.append(source);
  return fragment;
}
