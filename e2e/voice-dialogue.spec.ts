import { expect, test, type Chat } from './support/fixtures';
import { fakeRecognition, fakeVoices, hear, isListening, spokenTexts } from './support/voice-fakes';

/** A back end without speech services of its own. */
const backend = {
  connect(host: unknown) {
    Object.assign(window, { host, sent: [] });
  },
  send: ({ messagePayload }: any) => void (window as any).sent.push(messagePayload.text),
};

async function start(chat: Chat, settings = {}) {
  await chat.load();
  await chat.page.clock.install();
  await chat.page.evaluate(fakeVoices);
  await chat.create({ backend, enableSpeech: true, ...settings }, { before: fakeRecognition });
}

const mic = (chat: Chat) => chat.part('button-switch-voice');
const answer = (chat: Chat, text: string, listening = {}) =>
  chat.page.evaluate(
    `host.receive(${JSON.stringify({ messagePayload: { type: 'text', text }, listening })})`,
  );

async function expectDeaf({ page }: Chat) {
  await page.clock.runFor(2000);
  expect(await isListening(page)).toBe(false);
}

const VOICE_ONLY = { enableVoiceOnlyMode: true, enableBotAudioResponse: true, initBotAudioMuted: false };

test('other back ends listen with the browser’s engine, in any language', async ({ chat, page }) => {
  await start(chat, { speechLocale: 'sv_se' });
  await mic(chat).click();
  await hear(page, 'he', false);
  await expect(chat.part('recognition-text')).toHaveText('he');
  await hear(page, ' hej ');
  await expect.poll(() => page.evaluate('sent')).toEqual(['hej']);
  expect(await page.evaluate('ears[0].lang')).toBe('sv-SE');
  await answer(chat, 'Hej!');
  await expectDeaf(chat);
});

test('a stalled or missing engine is explained', async ({ chat, page }) => {
  await start(chat);
  await mic(chat).click();
  await hear(page, 'so far', false);
  await page.clock.runFor(10_000);
  await expect(chat.part('notice')).toHaveText(/did not answer/);
  await expect(chat.input).toHaveValue('so far');

  await page.evaluate('window.SpeechRecognition = window.webkitSpeechRecognition = undefined');
  await mic(chat).click();
  await expect(chat.part('notice')).toHaveText(/cannot recognise speech/);
  await expect(chat.input).toBeFocused();
});

test('without enableSpeech there is no button, and the methods say why', async ({ chat }) => {
  await start(chat, { enableSpeech: false });
  await expect(chat.input).toBeVisible();
  await expect(mic(chat)).toHaveCount(0);
  await expect(chat.call('startVoiceRecording')).rejects.toThrow('enableSpeech');
  await expect(chat.call('stopVoiceRecording')).rejects.toThrow('enableSpeech');
});

test('voice-only mode listens once the answer has been spoken, until the visitor turns to the keyboard', async ({
  chat,
  page,
}) => {
  await start(chat, VOICE_ONLY);
  await page.evaluate('window.isHolding = true');
  await answer(chat, 'Which size?');
  await expect.poll(() => spokenTexts(page)).toEqual(['Which size?']);
  await expectDeaf(chat);
  await page.evaluate('window.isHolding = false; spoken[0].onend()');
  await hear(page, 'large');
  await expect.poll(() => page.evaluate('sent')).toEqual(['large']);

  await answer(chat, 'Anything else?');
  await chat.part('button-switch-kbd').click();
  await chat.say('no');
  await answer(chat, 'Sure?');
  await expectDeaf(chat);
});

test('the bot’s hints, prompts and suppressMic take effect', async ({ chat, page }) => {
  await start(chat, VOICE_ONLY);
  await page.evaluate('window.SpeechRecognitionPhrase = function (phrase) { this.phrase = phrase; }; 0');
  await answer(chat, 'Which roast?', { hints: ['light'], noInputPrompts: ['<speak>Light or dark?</speak>'] });
  await expect.poll(() => page.evaluate('ears[0]?.phrases')).toEqual([{ phrase: 'light' }]);
  await page.evaluate('ears[0].onerror({ error: "phrases-not-supported" }); ears[0].onend()');
  await expect.poll(() => page.evaluate('ears.length === 2 && !ears[1].phrases')).toBe(true);

  await hear(page, '');
  await expect(chat.part('notice')).toHaveText('Light or dark?');
  await expect.poll(() => spokenTexts(page)).toEqual(['Which roast?', 'Light or dark?']);
  await hear(page, '');
  await expect(chat.part('notice')).toHaveText(/Nothing was heard/);

  await answer(chat, 'Take your time.', { suppressMic: true });
  await expectDeaf(chat);
});

test('the split build fetches voice on first use', async ({ chat, page }) => {
  const isFetched = () =>
    page.evaluate('performance.getEntries().some(({ name }) => name.includes("/engine-"))');
  await chat.start({ backend, enableSpeech: true }, { build: 'cdn', before: fakeRecognition });
  await expect(mic(chat)).toBeVisible();
  expect(await chat.call('setSpeechLocale', 'fr-fr')).toBe(true);
  expect(await isFetched()).toBe(false);
  await mic(chat).click();
  await expect.poll(isFetched).toBe(true);
});

test('a spoken message is marked as such, though the engine gives no id', async ({ chat, page }) => {
  await start(chat);
  await mic(chat).click();
  await hear(page, 'spoken');
  await chat.say('typed');
  await expect.poll(() => page.evaluate('sent')).toEqual(['spoken', 'typed']);
  const sent = await chat.events('message:sent');
  expect(sent.map((message: any) => typeof message.sdkMetadata?.speechId)).toEqual(['string', 'undefined']);
});

test('a voice that never reports its end does not hold up the next answer', async ({ chat, page }) => {
  await start(chat, VOICE_ONLY);
  await page.evaluate('window.isHolding = true');
  await answer(chat, 'One');
  await answer(chat, 'Two');
  await expect.poll(() => chat.events('tts:start')).toHaveLength(1);
  await page.clock.runFor(17_000);
  await expect.poll(() => spokenTexts(page)).toEqual(['One', 'Two']);
});

test('the microphone waits for every phrase in the queue of a page’s service', async ({ chat, page }) => {
  const ttsService = {
    speak() {},
    cancel() {},
    on: (name: string, listener: () => void) => addEventListener(name, listener),
    off: (name: string, listener: () => void) => removeEventListener(name, listener),
  };
  const raise = (name: string) => page.evaluate(`dispatchEvent(new Event('${name}'))`);
  await start(chat, { ...VOICE_ONLY, ttsService });
  await answer(chat, 'A long first answer. '.repeat(40));
  await answer(chat, 'A long second answer. '.repeat(40));
  await expect.poll(() => chat.events('tts:start')).toHaveLength(2);
  await raise('tts:stop');
  await expectDeaf(chat);
  await raise('tts:stop');
  await expect.poll(() => isListening(page)).toBe(true);
});
