import { setUpBackendPicker } from './backend-picker.js';
import { byId } from './dom.js';
import { setUpEventLog } from './event-log.js';
import { setUpGallery } from './gallery/gallery-panel.js';
import { setUpLook } from './look.js';
import { setUpPastePanel } from './paste/paste-panel.js';
import { createPreview, showProblem } from './preview.js';
import { record } from './replay.js';
import { setUpSnippetPanel } from './snippet-panel.js';
import { setUpTabs } from './tabs.js';

/** Each is `{ title, settings }`. While there is a replay, it is shown in the bot's place. */
let bot;
let replay;
/** Counts choices, so that a replay which comes late does not replace a newer one. */
let choices = 0;

const preview = createPreview(setUpEventLog());
const showSnippet = setUpSnippetPanel();
const readLook = setUpLook(() => refresh({ keepsConversation: true }));

function refresh({ keepsConversation = false } = {}) {
  const source = replay ?? bot;
  const settings = { ...source.settings, ...readLook() };
  byId('stage-title').textContent = source.title;
  byId('back-to-bot').hidden = !replay;
  showSnippet(settings);
  preview.show(settings, { keepsConversation });
}

function talkTo(chosen) {
  choices++;
  bot = chosen;
  replay = undefined;
  gallery.deselect();
  refresh();
}

async function draw({ format, items, title, settings }) {
  const choice = ++choices;
  const recorded = await record(format, items);
  if (choice !== choices) return;
  replay = { title, settings: { ...recorded, ...settings } };
  refresh();
  preview.open();
  byId('stage').scrollIntoView({ block: 'nearest' });
}

const fillEditor = setUpPastePanel((pasted) => {
  gallery.deselect();
  return draw(pasted);
});

const gallery = setUpGallery(({ name, payloads, settings }) => {
  const items = payloads.map((messagePayload) => ({ messagePayload }));
  fillEditor(payloads.length > 1 ? payloads : payloads[0]);
  draw({ format: 'oracle', items, title: `Gallery · ${name}`, settings }).catch(({ message }) =>
    showProblem(message),
  );
});

byId('back-to-bot').addEventListener('click', () => {
  talkTo(bot);
  byId('stage-title').focus();
});
setUpTabs(byId('tabs'));
setUpBackendPicker(talkTo);
