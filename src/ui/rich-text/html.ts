const CONTAINER_TAGS = 'blockquote center details div dl figure ol pre section table ul';
const BLOCK_TAGS = `${CONTAINER_TAGS} caption col colgroup dd dt figcaption h1 h2 h3 h4 h5 h6 hr li p summary tbody td tfoot th thead tr`;
const INLINE_TAGS =
  'a abbr audio b bdi big br cite code del em font i iframe img ins kbd mark q rp rt ruby s small source span strike strong sub sup track u video wbr';
/** Markup that is not drawn, though the text within it is: forms, page structure and speech markup. */
const SILENT_TAGS =
  /^(article|base|body|break|button|embed|emphasis|footer|form|head|header|html|input|label|link|main|meta|nav|object|option|path|phoneme|picture|prosody|say-as|select|speak|svg|textarea|voice)$/i;

export const ALLOWED_TAGS = `${BLOCK_TAGS} ${INLINE_TAGS}`.split(' ');

const anyOf = (tags: string): string => `(?:${tags.replaceAll(' ', '|')})(?=[\\s/>])`;

export const CONTAINER_TAG = new RegExp(`<(/?)${anyOf(CONTAINER_TAGS)}`, 'gi');
export const BLOCK_START = new RegExp(`^ *<(?:!--|/?${anyOf(`${BLOCK_TAGS} script style`)})`, 'i');
/** A line break beside one of these tags is only the layout of the source. */
export const BREAKING_TAG = new RegExp(`^</?${anyOf(`${BLOCK_TAGS} br source track`)}`, 'i');
export const TAG = /<(\/?)([a-z][\w-]*)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/i;
/** Bounded, so that many unclosed openings cost no more than one each. */
export const HIDDEN = /<!--(?:(?!<!--)[^])*?-->|<(script|style)\b(?:(?!<\1)[^])*?<\/\1\s*>/i;

const PIECE = new RegExp(`${TAG.source}(\\s*)|<|\\n[ \\t]*(?=(</?\\w+[\\s/>])?)`, 'gi');
/** What tells `<a href=…>` and `<video controls>` from the prose in `x<a and b>y`. */
const ATTRIBUTES = /^[\s/]*$|=|\b(controls|open|reversed)\b/i;

const QUOTED_OR_RISKY_NAME = /"[^"]*"|'[^']*'|(?<=[\s/"'])(style|id|on\w+)(?=\s*=)/gi;

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

const keepLines = (text: string): string => text.replaceAll('\n', '<br>');

/**
 * Readies a bot's own HTML for the sanitiser, which alone makes it safe. Unknown tags become text and line
 * breaks are kept. `style` and handlers are renamed because merely parsing them breaks a strict policy, and
 * `id` so that it can be read without ever naming an element.
 */
export function prepareHtml(html: string): string {
  return html
    .replace(new RegExp(HIDDEN, 'gi'), '')
    .replace(PIECE, (piece, ...groups: (string | undefined)[]) => {
      const [slash = '', name, attributes = '', space = '', nextTag = ''] = groups;
      if (!name) return piece === '<' ? '&lt;' : BREAKING_TAG.test(nextTag) ? '\n' : keepLines(piece);
      const isTag = ATTRIBUTES.test(attributes);
      if (isTag && SILENT_TAGS.test(name)) return space;
      if (!isTag || !ALLOWED_TAGS.includes(name.toLowerCase())) return keepLines(escapeHtml(piece));
      const renamed = attributes.replace(QUOTED_OR_RISKY_NAME, (part, risky) =>
        risky ? `data-${part}` : part,
      );
      const tag = `<${slash}${name}${renamed}>`;
      if (!BREAKING_TAG.test(tag)) return tag + keepLines(space);
      return tag + (/^br$/i.test(name) ? keepLines(space.replace('\n', '')) : space);
    });
}
