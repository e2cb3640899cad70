import { byId, element } from './dom.js';
import { toSnippet } from './snippet.js';

/** Strings and tags. With the group, `split` keeps them, at the odd places. */
const TOKEN = /('(?:\\.|[^'\\\n])*'|"[^"\n]*"|<\/?\w+>?)/;

/** Gives a function that shows the snippet for some settings. */
export function setUpSnippetPanel() {
  const code = byId('snippet');
  const result = byId('copy-result');

  byId('copy').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      result.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
      result.textContent = 'Selected: copy it by hand';
    }
  });

  return (settings) => {
    const parts = toSnippet(settings, location.origin).split(TOKEN);
    code.replaceChildren(...parts.map((part, index) => (index % 2 ? highlight(part) : part)));
    result.textContent = '';
  };
}

function highlight(token) {
  return element('span', { className: token.startsWith('<') ? 'code-tag' : 'code-string' }, token);
}
