import { BACKENDS } from '../../backends.js';
import { byId, element } from '../dom.js';
import { EXAMPLES } from './examples.js';
import { readPasted } from './read-pasted.js';

/** Calls `draw` with what the visitor pastes. Gives a function that puts a message in the editor. */
export function setUpPastePanel(draw) {
  const form = byId('paste');
  const { pasted: editor, format: formatMenu } = form.elements;

  function report(text, isProblem = false) {
    byId('paste-result').textContent = text;
    byId('paste-result').classList.toggle('problem', isProblem);
    editor.ariaInvalid = String(isProblem);
  }

  function fill(message) {
    editor.value = JSON.stringify(message, null, 2);
    formatMenu.value = '';
    report('');
  }

  async function submit() {
    try {
      const { format, items } = readPasted(editor.value, formatMenu.value);
      const { label } = BACKENDS[format];
      await draw({ format, items, title: `Pasted · ${label}` });
      report(`Read as ${label}, and sent over its protocol.`);
    } catch (error) {
      report(error.message, true);
      if (error.index === undefined) return;
      editor.focus();
      editor.setSelectionRange(error.index, error.index + 1);
    }
  }

  for (const [format, message] of Object.entries(EXAMPLES)) {
    const { label } = BACKENDS[format];
    const onclick = () => {
      fill(message);
      submit();
    };
    formatMenu.append(new Option(label, format));
    byId('examples').append(element('button', { type: 'button', className: 'chip', onclick }, label));
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submit();
  });
  formatMenu.addEventListener('change', () => editor.value && submit());
  editor.addEventListener('input', ({ inputType }) => inputType === 'insertFromPaste' && submit());
  editor.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    if (key === 'Enter' && (ctrlKey || metaKey)) submit();
  });
  return fill;
}
