const INDENT = '  ';
const LONGEST_INLINE = 40;
const IDENTIFIER = /^[a-z_$][\w$]*$/i;
const ESCAPES = { '\\': '\\\\', "'": "\\'", '\n': '\\n' };

/** The HTML that puts a chat with these settings on a page. */
export function toSnippet(settings, origin) {
  return [
    ...(settings.embedded ? [`<div id="${settings.targetElement}" style="height: 600px"></div>`] : []),
    `<script src="${origin}/dist/web-sdk.js"></script>`,
    '<script>',
    `  const Bots = new WebSDK(${toSource(settings, INDENT)});`,
    '  Bots.connect();',
    '</script>',
  ].join('\n');
}

function toSource(value, indent) {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return reindent(String(value), indent);
  if (typeof value !== 'object' || value === null) return String(value);

  const inner = indent + INDENT;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => {
      const name = Array.isArray(value) ? '' : `${IDENTIFIER.test(key) ? key : quote(key)}: `;
      return name + toSource(member, inner);
    });
  const padding = Array.isArray(value) ? '' : ' ';
  const oneLine = open + padding + members.join(', ') + padding + close;
  if (oneLine.length <= LONGEST_INLINE && !oneLine.includes('\n')) return oneLine;
  return `${open}\n${members.map((member) => `${inner}${member},\n`).join('')}${indent}${close}`;
}

/** `<` could end the script element, and control characters would not survive a copy. */
function quote(text) {
  const escape = (unit) => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replace(/[\\'<\p{Cc}\p{Zl}\p{Zp}]/gu, escape)}'`;
}

function reindent(source, indent) {
  const [ownIndent] = /^ */.exec(source.split('\n').at(-1));
  return source.replaceAll(`\n${ownIndent}`, `\n${indent}`);
}
