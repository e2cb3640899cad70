import { byId, element } from '../dom.js';
import { CONVERSATION } from './conversation.js';
import { DATA } from './data.js';
import { MEDIA } from './media.js';

const SHELVES = { Conversation: CONVERSATION, 'Cards and media': MEDIA, 'Data and input': DATA };

/** Calls `show` with the exhibit that is picked: its `name`, `payloads` and any `settings` it needs. */
export function setUpGallery(show) {
  const panel = byId('gallery');
  const deselect = () => panel.querySelector('[aria-current]')?.removeAttribute('aria-current');

  function toButton(exhibit) {
    const type = element('code', {}, exhibit.payloads[0].type);
    const button = element('button', { type: 'button', className: 'exhibit' }, exhibit.name, ' ', type);
    button.addEventListener('click', () => {
      deselect();
      button.setAttribute('aria-current', 'true');
      show(exhibit);
    });
    return button;
  }

  for (const [title, exhibits] of Object.entries(SHELVES)) {
    panel.append(
      element('h2', { className: 'legend' }, title),
      element('div', { className: 'tiles' }, ...exhibits.map(toButton)),
    );
  }
  return { deselect };
}
