import { toPlainText } from './plain-text';

/** A passage that is cut out of Markdown may hold half of a marker, so only letters and digits are compared. */
const LETTER = /[\p{L}\p{N}\p{M}]/gu;

/** Where a passage of a bot's text stands in what was drawn of it. */
export function findPassage(drawn: Element, passage: string): Range | undefined {
  const wanted = toPlainText(passage).match(LETTER)?.join('');
  const walker = document.createTreeWalker(drawn, NodeFilter.SHOW_TEXT);
  const places: [node: Node, offset: number][] = [];
  let letters = '';
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    for (const { 0: letter, index } of node.data.matchAll(LETTER)) {
      letters += letter;
      for (let unit = 0; unit < letter.length; unit++) places.push([node, index + unit]);
    }
  }
  const start = wanted ? letters.indexOf(wanted) : -1;
  const [first, last] = [places[start], places[start + (wanted?.length ?? 0) - 1]];
  if (!first || !last) return undefined;
  const range = new Range();
  range.setStart(...first);
  range.setEnd(last[0], last[1] + 1);
  return range;
}
