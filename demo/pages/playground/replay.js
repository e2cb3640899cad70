const BASE = `${location.origin}/replay`;

/** The settings with which each real back end meets a recording on the demo's server. */
const SETTINGS = {
  oracle: (id) => ({
    URI: `${location.host}/replay`,
    channelId: id,
    enableSecureConnection: location.protocol === 'https:',
    initUserHiddenMessage: 'replay',
  }),
  watsonx: (id) => ({
    backend: {
      type: 'watsonx',
      url: `${BASE}/watsonx`,
      assistantId: 'replay',
      context: { integrations: { replay: id } },
    },
  }),
  dialox: (id) => ({ backend: { type: 'dialox', url: `${BASE}/dialox/socket`, botId: id } }),
  'google-actions': (id) => ({
    backend: { type: 'google-actions', url: `${BASE}/google-actions`, headers: { Replay: id } },
  }),
  'ag-ui': (id) => ({
    backend: { type: 'ag-ui', url: `${BASE}/ag-ui`, forwardedProps: { replay: id } },
    initUserHiddenMessage: 'replay',
  }),
};

/** Hands the items to the demo's server, and gives the settings of a chat that is greeted with them. */
export async function record(format, items) {
  const response = await fetch(BASE, { method: 'POST', body: JSON.stringify(items) }).catch(() => {
    throw new Error('The demo server does not answer. Start it again with npm start.');
  });
  const { id, error } = await response.json();
  if (!response.ok) throw new Error(`The demo server refused the message. ${error}`);
  return { ...SETTINGS[format](id), enableAttachment: false, scrollToAnswerStart: true };
}
