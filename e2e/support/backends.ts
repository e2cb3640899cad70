/** The settings that lead each back end to its demo service on this host. */
export const BACKENDS = {
  oracle: (host: string) => ({
    URI: host,
    channelId: 'shop',
    initUserHiddenMessage: 'Hello',
    reconnectInterval: 0.1,
    reconnectMaxAttempts: 1000,
  }),
  watsonx: (host: string) => ({
    backend: {
      type: 'watsonx',
      url: `http://${host}/watsonx`,
      assistantId: 'shop',
      environmentId: 'live',
      stream: true,
    },
  }),
  dialox: (host: string) => ({
    backend: { type: 'dialox', url: `ws://${host}/dialox/socket`, botId: 'shop' },
  }),
  'google-actions': (host: string) => ({
    backend: { type: 'google-actions', url: `http://${host}/google-actions` },
  }),
  'ag-ui': (host: string) => ({ backend: { type: 'ag-ui', url: `http://${host}/ag-ui` } }),
};
