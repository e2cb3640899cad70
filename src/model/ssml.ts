const SSML_TAG =
  /<\/?(?:speak|break|say-as|prosody|express-as|emphasis|phoneme|voice(?:-transformation)?|s|par|seq|media|desc)(?=[\s/>])[^<>]*>/gi;
/** These are HTML elements too, so they count as SSML only inside `<speak>`. */
const AMBIGUOUS_TAG = /<\/?(?:sub|mark|p|audio)(?=[\s/>])[^<>]*>/gi;

export function isSsml(text: string): boolean {
  return /^\s*(<\?xml[^<>]*>\s*)?<speak[\s>]/i.test(text);
}

/** The text without its speech tags. Other markup, and entities, stay as they are. */
export function stripSsml(text: string): string {
  const isDocument = isSsml(text);
  const gap = (tag: string): string => {
    // Outside a document, `<s>` is HTML's strikethrough.
    if (!isDocument && /^<\/?s[\s>]/i.test(tag)) return tag;
    return /^<(break|\/[ps]>)/i.test(tag) ? ' ' : '';
  };
  const stripped = (
    isDocument ? text.replace(AMBIGUOUS_TAG, gap).replace(/<\?xml[^<>]*>/i, '') : text
  ).replace(SSML_TAG, gap);
  // A document's indentation is not Markdown.
  if (isDocument) return stripped.replace(/\s+/g, ' ').trim();
  return stripped === text ? text : stripped.replace(/(\S) {2,}(?=\S)/g, '$1 ').trim();
}
