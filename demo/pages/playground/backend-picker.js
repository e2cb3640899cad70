import { BACKENDS } from '../backends.js';
import { byId, element } from './dom.js';
import { setUpOwnServer } from './own-server.js';

const OWN = 'own';

/** Calls `talkTo` with the back end that the address names, and then with each that is picked. */
export function setUpBackendPicker(talkTo) {
  const picker = byId('backends');
  const asked = new URLSearchParams(location.search).get('backend');
  const first = Object.hasOwn(BACKENDS, asked) ? asked : 'oracle';

  function pick(name) {
    byId('own-server').hidden = name !== OWN;
    if (name === OWN) return;
    const { label, settings } = BACKENDS[name];
    // An AG-UI agent never speaks first.
    const greeting = name === 'ag-ui' && { initUserHiddenMessage: 'Hello' };
    talkTo({ title: `Demo bot · ${label}`, settings: { ...withWholeAddress(settings), ...greeting } });
  }

  for (const [value, { label }] of Object.entries({ ...BACKENDS, [OWN]: { label: 'Your own server' } })) {
    const radio = element('input', { type: 'radio', name: 'backend', value, checked: value === first });
    // Unlike `change`, this also brings the chosen bot back after a replay. Arrow keys fire it too.
    radio.addEventListener('click', () => pick(value));
    picker.append(element('label', { className: 'choice' }, radio, label));
  }
  setUpOwnServer(talkTo);
  pick(first);
}

/** The snippet has to work on a page of another origin too. */
function withWholeAddress(settings) {
  const { backend } = settings;
  return backend
    ? { ...settings, backend: { ...backend, url: new URL(backend.url, location).href } }
    : settings;
}
