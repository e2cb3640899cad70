import { BACKENDS } from '../backends.js';
import { byId } from './dom.js';

const withBackend = (type) => (fields) => ({ backend: { type, ...fields } });

/** What each protocol needs to know, beside the address. */
const PROTOCOLS = {
  oracle: {
    example: 'oda.example.com',
    fields: ['channelId'],
    toSettings: ({ url, channelId }) => ({
      URI: url.replace(/^\w+:\/\/|\/+$/g, ''),
      channelId,
      enableSecureConnection: !/^(http|ws):/.test(url),
    }),
  },
  watsonx: {
    example: 'https://example.com/watsonx-proxy',
    fields: ['assistantId', 'environmentId'],
    toSettings: withBackend('watsonx'),
  },
  dialox: { example: 'wss://example.com/socket', fields: ['botId'], toSettings: withBackend('dialox') },
  'google-actions': {
    example: 'https://example.com/fulfilment',
    fields: [],
    toSettings: withBackend('google-actions'),
  },
  'ag-ui': { example: 'http://localhost:8000/agent', fields: [], toSettings: withBackend('ag-ui') },
};

/** Calls `connect` with the visitor's own server, once they have described it. */
export function setUpOwnServer(connect) {
  const form = byId('own-server');
  const { protocol, url } = form.elements;

  function showFields() {
    const { example, fields } = PROTOCOLS[protocol.value];
    url.placeholder = example;
    for (const input of form.querySelectorAll('[data-per-protocol] input')) {
      input.disabled = input.parentElement.hidden = !fields.includes(input.name);
    }
  }

  protocol.append(...Object.keys(PROTOCOLS).map((name) => new Option(BACKENDS[name].label, name)));
  protocol.addEventListener('change', showFields);
  showFields();

  form.addEventListener('input', () => url.setCustomValidity(''));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const address = toAddress(url.value.trim());
    url.setCustomValidity(address ? '' : `Enter an address such as ${url.placeholder}.`);
    if (!form.reportValidity()) return;

    const { fields, toSettings } = PROTOCOLS[protocol.value];
    const given = fields.map((name) => [name, form.elements[name].value.trim() || undefined]);
    const settings = toSettings({ url: address, ...Object.fromEntries(given) });
    connect({ title: `Your server at ${new URL(address).host}`, settings });
  });
}

/** Without a scheme, only this machine is taken to be without TLS. */
function toAddress(typed) {
  if (typed.startsWith('/')) return location.origin + typed;
  const scheme = /^(localhost|127\.0\.0\.1|\[::1\])([:/]|$)/.test(typed) ? 'http://' : 'https://';
  const address = typed.includes('://') ? typed : scheme + typed;
  return /^(http|ws)s?:\/\/\S+$/.test(address) && URL.canParse(address) ? address : undefined;
}
