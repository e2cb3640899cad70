import { expect } from '@playwright/test';
import { fakeRecognition, fakeVoices } from './voice-fakes';
import type { Chat } from './chat';

const PICTURE = '/products/mug.svg';
const ACTIONS = ['default', 'primary', 'danger'].map((style) => ({
  type: 'postback',
  label: style,
  postback: style,
  style,
}));
const CELL = { displayType: 'text', label: 'Item', value: 'Mug' };
const CARD = { title: 'Mug', description: 'Stoneware', imageUrl: PICTURE };
const OPTIONS = Array.from({ length: 20 }, (_, index) => ({ label: `Side ${index}`, value: index }));

const attachment = (type: string, url: string) => ({ type: 'attachment', attachment: { type, url } });

const MESSAGES = [
  {
    type: 'text',
    text: 'See [the guide](/guide)',
    actions: [...ACTIONS, { type: 'url', label: 'Site', url: '/' }, { type: 'share', label: 'Pass on' }],
    globalActions: [ACTIONS[0], { type: 'webview', label: 'Look inside', url: PICTURE }],
  },
  { type: 'card', layout: 'horizontal', cards: [CARD, CARD, CARD] },
  attachment('image', PICTURE),
  // A web page is no picture, recording or film, so each of these falls back.
  ...['image', 'audio', 'video', 'file'].map((type) => attachment(type, '/host.html')),
  { type: 'location', location: { latitude: 1, longitude: 2 } },
  { type: 'error', errorMessage: 'Out of beans' },
  {
    type: 'text',
    text: 'Rate us',
    channelExtensions: { displayType: 'stars' },
    actions: ['1', '2'].map((label) => ({ type: 'postback', label, postback: label })),
  },
  {
    type: 'tableForm',
    headings: [{ label: 'Item' }, { label: 'Order' }],
    rows: [{ fields: [CELL, { displayType: 'action', action: ACTIONS[0] }] }],
    forms: [{ fields: [CELL] }],
    actions: ACTIONS,
  },
  { type: 'form', forms: [{ title: 'Order', fields: [CELL], actions: ACTIONS }, { fields: [CELL] }] },
  {
    type: 'editForm',
    errorMessage: 'Look again',
    fields: [
      { displayType: 'textInput', id: 'name', label: 'Name', serverErrorMessage: 'Taken' },
      { displayType: 'textInput', id: 'town', label: 'Town' },
    ],
  },
  {
    type: 'editForm',
    fields: [
      { displayType: 'textInput', id: 'mail', label: 'Mail', required: true },
      { displayType: 'multiSelect', id: 'sides', label: 'Sides', layoutStyle: 'list', options: OPTIONS },
    ],
    actions: [{ type: 'submitForm', label: 'Save', postback: {} }],
  },
  { type: 'raw', payload: {} },
];

/** Opens a chat that holds one of nearly everything that the widget draws, below a restored conversation. */
export async function startScene(chat: Chat, settings: Record<string, unknown>): Promise<void> {
  const earlier = [
    { date: 1_750_000_000_000, source: 'BOT', messagePayload: { type: 'text', text: '[Offer](/offer)' } },
  ];
  await chat.load();
  await chat.page.evaluate(
    (stored) => localStorage.setItem('oda-chat-test-user-messages', stored),
    JSON.stringify(earlier),
  );
  await chat.create({
    enableLocalConversationHistory: true,
    enableOldLinkAdvisory: true,
    enableClearMessage: true,
    alwaysShowSendButton: true,
    showConnectionStatus: true,
    disablePastActions: 'none',
    multiLangChat: { supportedLangs: [{ lang: 'en' }] },
    ...settings,
  });
  await chat.page.emulateMedia({ reducedMotion: 'reduce' });
  await chat.page.setViewportSize({ width: 800, height: 720 });
  for (const message of MESSAGES) chat.bot.send(message);
  chat.bot.send({ type: 'text', text: 'Hello' }, { source: 'AGENT' });
  chat.bot.send(
    { type: 'text', text: 'Hi', channelExtensions: { agentSession: { name: 'Ada Byron' } } },
    { source: 'AGENT' },
  );
  await expect(chat.lastMessage).toHaveText('Hi');
  await chat.say('Is https://example.com yours?');
  await chat.call('showTypingIndicator');
  await expect(chat.typingCue).toBeVisible();
}

/** Opens a chat with the microphone and narration buttons, on the stand-ins of voice-fakes.ts. */
export async function startVoiceScene(chat: Chat, settings: Record<string, unknown>): Promise<void> {
  const backend = { connect: (host: unknown) => void Object.assign(window, { host }), send: () => undefined };
  await chat.load();
  await chat.page.evaluate(fakeVoices);
  await chat.create(
    {
      backend,
      enableSpeech: true,
      enableBotAudioResponse: true,
      enableHeaderActionCollapse: false,
      ...settings,
    },
    { before: fakeRecognition },
  );
}
