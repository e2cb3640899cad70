/** Cuts a text into pieces of about `most` characters at most: after a sentence, else after a word. */
export function splitText(text: string, most: number): string[] {
  const run = `[^]{0,${most}}`;
  const piece = new RegExp(`\\S(?:${run}$|${run}(?:[.!?](?=\\s)|[。！？])|${run}(?=\\s)|${run})`, 'gu');
  return Array.from(text.matchAll(piece), ([found]) => found.trim());
}
