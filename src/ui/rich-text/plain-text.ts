import { isPlain, parse } from './parse';

/** What a bot's text says, without its markup: a line for each paragraph, list item and table row. */
export function toPlainText(text: string, isMarkdown = true): string {
  if (isPlain(text)) return text;
  const fragment = parse(text, isMarkdown, false);
  for (const element of fragment.querySelectorAll('br, p, div, li, tr, h1, h2, h3, h4, h5, h6'))
    element.after('\n');
  for (const image of fragment.querySelectorAll('img')) image.replaceWith(image.alt);
  for (const cell of fragment.querySelectorAll('td, th')) {
    if (cell.nextSibling instanceof Text) cell.nextSibling.remove();
    cell.after(' ');
  }
  const lines = fragment.textContent.replace(/\{\{ *target=[^{}]*\}\}/g, '').split('\n');
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}
