import { byId } from './dom.js';

const LAYOUTS = {
  embedded: { embedded: true, targetElement: 'chat' },
  right: {},
  left: { side: 'left' },
};

/** The extras that take more than `true`. */
const EXTRAS = {
  starterPrompts: ['Where is my order?', 'How do I brew filter coffee?'],
  teaser: { text: 'Looking for a gift? Ask us.', delay: 1 },
};

/** Dragging in the colour picker and typing a title fire many events, and each would rebuild the chat. */
const SETTLING_TIME = 150;

/** Calls `onChange` after each change of the look. Gives a function that reads it as settings. */
export function setUpLook(onChange) {
  const form = byId('look');
  const fields = form.elements;
  let timer;

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', ({ target }) => {
    if (target.name === 'color' && target.value) fields.ownColor.value = target.value;
    if (target === fields.ownColor) for (const swatch of fields.color) swatch.checked = false;
    fields.whenFloating.disabled = fields.layout.value === 'embedded';
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLING_TIME);
  });
  offerLanguages(fields.locale);

  return () => {
    const data = new FormData(form);
    const locale = data.get('locale');
    const chatTitle = data.get('chatTitle').trim();
    const layout = LAYOUTS[data.get('layout')];
    const extras = data.getAll('extra');
    return {
      theme: data.get('theme'),
      brandColor: (data.get('color') ?? data.get('ownColor')) || undefined,
      locale,
      i18n: chatTitle ? { [locale]: { chatTitle } } : undefined,
      ...layout,
      // A teaser stands beside a chat that is closed.
      openChatOnLoad: layout.embedded || extras.includes('teaser') ? undefined : true,
      conversationBeginPosition: 'top',
      globalActionsLayout: 'horizontal',
      ...Object.fromEntries(extras.map((setting) => [setting, EXTRAS[setting] ?? true])),
    };
  };
}

/** Each is named in itself, for those who cannot read the others. */
async function offerLanguages(menu) {
  const tags = await (await fetch('locales.json')).json();
  for (const tag of tags) {
    const name = new Intl.DisplayNames([tag], { type: 'language' }).of(tag);
    menu.append(Object.assign(new Option(`${name} (${tag})`, tag), { lang: tag }));
  }
}
