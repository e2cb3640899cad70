import { readFileSync } from 'node:fs';
import { ORACLE_RELEASE } from '../src/model/version';
import { expect, test, type Chat, type StartOptions } from './support/fixtures';

interface Recording {
  call: string;
  sdkVersion: string;
  frames: any[];
  socketUrls?: string[];
  http?: { method: string; url: string; headers: Record<string, string>; body?: string }[];
}

interface Scene {
  settings?: Record<string, unknown>;
  options?: StartOptions;
  /** What the bot says first. */
  prompt?: object;
  /** Script to run on the widget, or a visitor's steps. @default the recorded call */
  act?: string | ((chat: Chat) => Promise<unknown>);
  /** The recording includes what `connect()` sent. */
  fromStart?: boolean;
  isSocketBlocked?: boolean;
}

const RELEASE = '25.04';
const recordings = (
  JSON.parse(readFileSync('../shared/samples/oracle/client-frames.json', 'utf8')) as Recording[]
).filter(({ sdkVersion }) => sdkVersion === RELEASE);

const click = (name: string | RegExp) => (chat: Chat) => chat.button(name).click();
const offer = (...actions: object[]) => ({ type: 'text', text: 'Choose', actions });
const connect = { act: 'connect()', fromStart: true };
const secure = { options: { clientAuth: true } };
const polling = { ...secure, settings: { enableLongPolling: true }, isSocketBlocked: true };
const hello = "sendMessage('hello')";
const opening = {
  openChatOnLoad: false,
  initUserProfile: { profile: { firstName: 'Jane' } },
  initUserHiddenMessage: 'Hi',
  sdkMetadata: { app: 'shop' },
};
const languages = { supportedLangs: [{ lang: 'en' }, { lang: 'fr' }], primary: 'fr' };
const form = (submit: object, ...fields: object[]) => ({
  type: 'editForm',
  fields: [
    { displayType: 'multiSelect', id: 'tops', options: [{ label: 'A', value: 'a' }], defaultValue: ['a'] },
    { displayType: 'textInput', id: 'name', label: 'Name', ...submit },
    { displayType: 'numberInput', id: 'qty', defaultValue: 2 },
    { displayType: 'toggle', id: 'gift', valueOn: 'yes', valueOff: 'no' },
    { displayType: 'textInput', id: 'note' },
    ...fields,
  ],
  actions: [{ type: 'submitForm', label: 'Save', postback: { action: 'save' } }],
});

/** How to bring about each recording that is more than one call on a plain widget. */
const SCENES: Record<string, Scene> = {
  'connect()': connect,
  "getSuggestions('ord')": { settings: { enableAutocomplete: true } },
  "setPrimaryChatLanguage('en')": { settings: { multiLangChat: languages } },
  'setPrimaryChatLanguage(null)': { settings: { multiLangChat: languages } },
  'click a postback action': {
    prompt: offer({ type: 'postback', label: 'Large', postback: { action: 'large' } }),
    act: click('Large'),
  },
  'click a location action': { prompt: offer({ type: 'location', label: 'Here' }), act: click('Here') },
  'choose Share Location in the share menu': {
    async act(chat) {
      await chat.shareButton.click();
      await chat.page.locator('#oda-chat-share-location').click();
    },
  },
  'change an autoSubmit field': {
    prompt: form({ autoSubmit: true }, { displayType: 'datePicker', id: 'day', defaultValue: '2025-03-04' }),
    async act({ page }) {
      await page.getByLabel('Name').fill('Ann');
      await page.getByLabel('Name').blur();
    },
  },
  'click a submitForm action': {
    prompt: form({ defaultValue: 'Ann' }, { displayType: 'timePicker', id: 'at', defaultValue: '09:30' }),
    act: click('Save'),
  },
  'click the second star of a feedback message': {
    prompt: {
      ...offer(
        ...['1', '2'].map((rating) => ({
          type: 'postback',
          label: rating,
          postback: { variables: { rating } },
        })),
      ),
      channelExtensions: { displayType: 'stars' },
    },
    act: click(/2/),
  },
  'connect() with initUserProfile, initUserHiddenMessage, sdkMetadata (widget collapsed)': {
    ...connect,
    settings: opening,
  },
  'openChat() after connect() with initUserProfile, initUserHiddenMessage and sdkMetadata': {
    settings: opening,
    act: 'openChat()',
  },
  "connect() with multiLangChat primary 'fr', deviceToken, enableCancelResponse, threadId, channel: 'x'": {
    ...connect,
    settings: { multiLangChat: languages, deviceToken: 'DEVICE_TOKEN', threadId: 't1', channel: 'x' },
  },
  "sendMessage('hello') with enableCancelResponse and threadId": {
    settings: { enableCancelResponse: true, threadId: 't1' },
    act: hello,
  },
  'connect() with clientAuthEnabled': { ...connect, ...secure },
  "sendMessage('hello') with clientAuthEnabled": { ...secure, act: hello },
  'sendAttachment(file) with clientAuthEnabled and enableAttachmentSecurity': {
    ...secure,
    settings: { enableAttachmentSecurity: true },
    act: "sendAttachment(new File(['abc'], 'a b.png', { type: 'image/png' }))",
  },
  "connect() and sendMessage('x') without a userId setting": {
    settings: { userId: undefined },
    act: "sendMessage('x')",
  },
  'connect() falling back to long polling': { ...connect, ...polling },
  "sendMessage('hello') over long polling": { ...polling, act: hello },
};

/** Speech is another protocol. Timed typing and the heartbeat have tests of their own, with a clock. */
const ELSEWHERE = /microphone|speakTTS|VoiceRecording|^heartbeat|^with enableSendTypingStatus/;

/** Blanks what differs from run to run. */
function normalise(value: unknown): unknown {
  const text = JSON.stringify(value)
    .replaceAll(`"${RELEASE}"`, `"${ORACLE_RELEASE}"`)
    .replace(/ey[\w-]+\.[\w-]+\.[\w-]+/g, '<JWT>')
    .replace(/user-\d{13}-\d{5}/g, 'GENERATED')
    .replace(/wsreq\/\d{13}\/\d{5}/g, 'REQUEST')
    .replace(/boundary=[\w-]+/g, 'boundary=BOUNDARY')
    .replace(/https:\/\/files\.example\.com\/a\.png|http:[^"]+\/attachments\/[\w-]+/g, 'UPLOADED')
    .replaceAll('secure-channel', 'JWT_CHANNEL')
    .replaceAll('JWT_USER', 'USER_ID');
  return JSON.parse(text);
}

/** Release 25.04 throws on a bare payload that has no text. The frame is the one its guide describes. */
function framesOf({ call, frames, http = [] }: Recording): unknown[] {
  const bare = /^sendMessage\((\{type.*)\)$/.exec(call)?.[1];
  if (bare && !frames.length) {
    const messagePayload = new Function(`return ${bare}`)();
    return [{ messagePayload, sdkMetadata: { version: RELEASE }, userId: 'USER_ID' }];
  }
  const posted = http.filter(({ body }) => body?.includes('messagePayload'));
  return [...frames, ...posted.map(({ body }) => JSON.parse(body!))];
}

test.use({ permissions: ['geolocation'], geolocation: { latitude: 10.5, longitude: 20.25 } });

for (const recording of recordings.filter(({ call }) => !ELSEWHERE.test(call))) {
  test(recording.call, async ({ chat, bot, page, guard }) => {
    const scene = SCENES[recording.call] ?? {};
    const { act = recording.call, options } = scene;
    // The recorded pictures are neither real nor within the page's policy.
    guard.allowError(/files\.example\.com/);
    guard.expectOutside('files.example.com');
    bot.suggestions = [];
    if (scene.isSocketBlocked) bot.refuse('socket');
    const channel = !options?.clientAuth && { channelId: 'CHANNEL_ID' };
    await chat.start({ userId: 'USER_ID', ...channel, ...scene.settings }, options);

    // Frames keep their order, so a marker shows that all before it have arrived.
    async function mark(name: string) {
      await chat.call('updateUser', { profile: { name } });
      const position = () => bot.frames.findIndex(({ profile }: any) => profile?.name === name);
      await expect.poll(position).not.toBe(-1);
      return position();
    }
    const start = scene.fromStart ? 0 : (await mark('start')) + 1;
    if (scene.prompt) bot.send(scene.prompt);
    await (typeof act === 'string' ? page.evaluate(`Bots.${act}`) : act(chat));
    const expected = framesOf(recording);
    await expect.poll(() => bot.frames.length).toBeGreaterThanOrEqual(start + expected.length);
    const end = act === 'endChat()' ? undefined : await mark('end');
    expect(normalise(bot.frames.slice(start, end))).toEqual(normalise(expected));

    const seen = () =>
      normalise(bot.requests.map(({ url, ...request }) => ({ ...request, url: url.pathname + url.search })));
    const sockets = (recording.socketUrls ?? []).map((url) => ({ url, method: 'GET', headers: {} }));
    const requests = [...sockets, ...(recording.http ?? []).filter(({ url }) => !url.includes('/tts/'))];
    for (const { url, method, headers } of normalise(requests) as typeof requests) {
      await expect
        .poll(seen)
        .toContainEqual(expect.objectContaining({ url, method, headers: expect.objectContaining(headers) }));
    }
  });
}
