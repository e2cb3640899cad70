import { byId, element } from './dom.js';

const MOST_ENTRIES = 200;
const STATUSES = ['connecting', 'open', 'closing', 'closed'];

/** Gives a function that lists the events of a chat, newest first. */
export function setUpEventLog() {
  const list = byId('events');
  byId('clear-events').addEventListener('click', () => list.replaceChildren());

  function add(name, detail) {
    const summary = element(
      'summary',
      {},
      element('span', { className: 'event-name' }, name),
      element('span', { className: 'event-gist' }, gistOf(name, detail)),
      element('time', {}, new Date().toLocaleTimeString([], { hourCycle: 'h23' })),
    );
    const json = JSON.stringify(detail, null, 2) ?? 'This event has no detail.';
    list.prepend(element('li', {}, element('details', {}, summary, element('pre', {}, json))));
    list.children[MOST_ENTRIES]?.remove();
  }

  return (chat) => {
    const names = new Set(Object.values(window.WebSDK.EVENT));
    // It only repeats `message:sent` and `message:received`.
    names.delete('message');
    for (const name of names) chat.on(name, (detail) => add(name, detail));
  };
}

function gistOf(name, detail) {
  if (name === 'networkstatuschange') return STATUSES[detail];
  if (typeof detail !== 'object') return String(detail ?? '');
  const { type, text } = detail?.messagePayload ?? {};
  return String((type === 'text' ? text : type) ?? '');
}
