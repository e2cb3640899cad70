/** The back ends that `?backend=` can name. Each has a bot on the demo's server. */
export const BACKENDS = {
  oracle: {
    label: 'Oracle',
    note: 'Speech recognition is pretended here: any sound counts as “Show me your products”.',
    settings: {
      URI: location.host,
      channelId: 'shop',
      enableSecureConnection: location.protocol === 'https:',
      initUserHiddenMessage: 'Hello',
      enableAutocomplete: true,
      enableLongPolling: true,
      enableSendTypingStatus: true,
    },
  },
  watsonx: {
    label: 'watsonx',
    settings: {
      displayActionsAsPills: true,
      backend: {
        type: 'watsonx',
        url: '/watsonx',
        assistantId: 'shop',
        environmentId: 'live',
        stream: true,
        actions: { localTime: () => new Date().toLocaleTimeString([], { timeStyle: 'short' }) },
        onHandover: playTheAgent,
      },
    },
  },
  dialox: {
    label: 'DialoX',
    settings: { backend: { type: 'dialox', botId: 'shop', url: `${location.origin}/dialox/socket` } },
  },
  'google-actions': {
    label: 'Actions on Google',
    settings: { backend: { type: 'google-actions', url: '/google-actions', signIn: () => 'demo-token' } },
  },
  'ag-ui': {
    label: 'AG-UI',
    settings: {
      starterPrompts: ['What can you do?', 'Recommend a coffee', 'Cancel my order'],
      backend: {
        type: 'ag-ui',
        url: '/ag-ui',
        tools: [
          { name: 'read_title', description: 'Reads the title of the page', run: () => document.title },
        ],
      },
    },
  },
  phone: {
    label: 'Phone line',
    settings: {
      enableCall: true,
      backend: { type: 'watsonx', url: '/phone', assistantId: 'shop', environmentId: 'phone' },
    },
  },
};

/** A real page would open a ticket with its service desk here. */
function playTheAgent(desk) {
  const agent = { name: 'Shop support' };
  desk.say('Shop support here (a script, in this demo). What can I help with?', agent);
  desk.takeOver(() => {
    desk.say('I’ve noted that. Pip is listening again.', agent);
    desk.handBack();
  });
  return true;
}
