/** The names of the events, under the keys of Oracle's SDK. */
export const EVENT = {
  READY: 'ready',
  DESTROY: 'destroy',
  MESSAGE: 'message',
  MESSAGE_RECEIVED: 'message:received',
  MESSAGE_SENT: 'message:sent',
  Message: 'message',
  MessageReceived: 'message:received',
  MessageSent: 'message:sent',
  NETWORK: 'networkstatuschange',
  TYPING: 'typing',
  UNREAD: 'unreadCount',
  WIDGET_OPENED: 'widget:opened',
  WIDGET_CLOSED: 'widget:closed',
  WIDGET_SHOW: 'widget:show',
  WIDGET_HIDE: 'widget:hide',
  CLICK_AUDIO_RESPONSE_TOGGLE: 'click:audiotoggle',
  CLICK_ERASE: 'click:erase',
  CLICK_VOICE_TOGGLE: 'click:voicetoggle',
  CHAT_LANG: 'chatlanguagechange',
  CHAT_END: 'chatend',
  TTSStart: 'tts:start',
  TTSStop: 'tts:stop',
  BOT_EVENT: 'bot:event',
  CONTEXT_CHANGED: 'context:changed',
  CALL_START: 'call:start',
  CALL_END: 'call:end',
  CALL_TRANSFER: 'call:transfer',
  CALL_SMS: 'call:sms',
  CALL_TONES: 'call:tones',
  NAVIGATE: 'navigate',
  QUERY: 'query',
  UPDATE_FIELDS: 'updateFields',
  CUSTOM: 'custom',
  COPY_MESSAGE_TEXT: 'copyMessageText',
} as const;

export const THEME = { DEFAULT: 'default', CLASSIC: 'classic', REDWOOD_DARK: 'redwood-dark' } as const;

export const TTS = { oracle: 'oracle', platform: 'platform' } as const;

export const SPEECH_LOCALE = {
  DE_DE: 'de-de',
  EN_AU: 'en-au',
  EN_GB: 'en-gb',
  EN_IN: 'en-in',
  EN_US: 'en-us',
  ES_ES: 'es-es',
  FR_FR: 'fr-fr',
  HI_IN: 'hi-in',
  IT_IT: 'it-it',
  PT_BR: 'pt-br',
} as const;
