import { renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loudness, pitchOf, tone, toSamples, wavHeader } from '../demo/server/speech/audio';
import { pretendingEar, type Ear, type Recording } from '../demo/server/speech/recognition';
import { speechService } from '../demo/server/speech/service';
import config from './playwright.config';
import { expect, expectAccessible, file, test as base, type Chat } from './support/fixtures';
import { watchMicrophone } from './support/voice-fakes';

const FILE_RATE = 44_100;
const WAV = join(tmpdir(), 'switchboard-two-tones.wav');
const { launchOptions } = config.use!;

function writeTwoTones() {
  const notes = [
    tone(0, 0.5, FILE_RATE),
    tone(440, 0.7, FILE_RATE),
    tone(1200, 0.7, FILE_RATE),
    tone(0, 2, FILE_RATE),
  ];
  const pcm = Buffer.concat(notes);
  // Another worker's browser may be reading it.
  writeFileSync(`${WAV}.${process.pid}`, Buffer.concat([wavHeader(FILE_RATE, pcm.length), pcm]));
  renameSync(`${WAV}.${process.pid}`, WAV);
}

const test = base.extend<{ speech: { recordings: Recording[]; ear?: Ear; next(): Promise<Recording> } }>({
  speech: async ({ server, bot }, use) => {
    let taken = 0;
    const recordings: Recording[] = [];
    const speech: any = {
      recordings,
      async next() {
        await expect.poll(() => recordings[taken]?.audio.length).toBeGreaterThan(0);
        return recordings[taken++];
      },
    };
    server.mount(
      speechService(bot.tokens, (recording) => (recordings.push(recording), speech.ear?.(recording))),
    );
    await use(speech);
  },
});

test.beforeAll(writeTwoTones);
test.use({
  launchOptions: {
    ...launchOptions,
    args: [
      ...launchOptions!.args!,
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
      `--use-file-for-fake-audio-capture=${WAV}`,
    ],
  },
});

const start = (chat: Chat, settings = {}, options = {}) =>
  chat.start({ enableSpeech: true, ...settings }, { before: watchMicrophone, ...options });
const mic = (chat: Chat) => chat.part('button-switch-voice');
const expectReleased = (chat: Chat) =>
  expect
    .poll(() => chat.page.evaluate('tracks.length && tracks.every((track) => track.readyState === "ended")'))
    .toBe(true);

for (const route of ['worklet', 'main thread', 'split build'] as const) {
  test(`a WAV file arrives as 16 kHz PCM, by the ${route}`, async ({
    chat,
    bot,
    speech,
    server,
    page,
    guard,
  }) => {
    speech.ear = pretendingEar('two tones');
    if (route === 'main thread') {
      guard.allowError(/MIME|worklet/);
      server.mount(file('/dist/web-sdk-worklet.js', '', { 'Content-Type': 'text/plain' }));
    }
    await start(chat, {}, { build: route === 'split build' ? 'cdn' : 'classic' });
    await page.evaluate(() => {
      const { createScriptProcessor } = AudioContext.prototype;
      AudioContext.prototype.createScriptProcessor = function (...sizes) {
        Object.assign(window, { isOnMainThread: true });
        return createScriptProcessor.apply(this, sizes);
      };
    });
    await mic(chat).click();
    const frame = await bot.nextFrame();
    expect(frame).toMatchObject({
      messagePayload: { text: 'two tones' },
      sdkMetadata: { speechId: expect.any(String) },
    });

    const { audio, url, texts } = await speech.next();
    const pitches = audio
      .map(toSamples)
      .filter((samples) => loudness(samples) > 0.01)
      .map(pitchOf);
    const near = (hertz: number) => (pitch: number) => Math.abs(pitch / hertz - 1) < 0.03;
    // Another rate, byte order or sample size would give other pitches.
    expect(pitches.filter(near(440)).length, String(pitches)).toBeGreaterThan(1);
    expect(pitches.filter(near(1200)).length, String(pitches)).toBeGreaterThan(1);
    expect(pitches.findIndex(near(440))).toBeLessThan(pitches.findIndex(near(1200)));
    expect(url.pathname).toBe('/voice/stream/recognize/en-us/generic');
    await expect.poll(() => texts).toEqual(['Done']);
    expect(await page.evaluate('Boolean(window.isOnMainThread)')).toBe(route === 'main thread');
    await expectReleased(chat);
  });
}

test('voice mode shows partial text and a visualiser, and the hotkeys enter and leave it', async ({
  chat,
  bot,
  speech,
  page,
}) => {
  const colors = {
    recognitionViewText: '#123456',
    recognitionViewButtonFill: '#654321',
    visualizer: '#aa0000',
    visualizerContainerBackground: '#eeeeff',
  };
  await start(chat, { hotkeys: { mic: 'm', keyboard: 'k' }, colors });
  await expect(page.locator('.oda-chat-footer-button')).toHaveClass([
    /oda-chat-button-upload/,
    /switch-voice/,
  ]);
  await chat.input.focus();
  await page.keyboard.press('Alt+m');
  const recording = await speech.next();
  await expect(chat.part('recognition-text')).toHaveText('Listening…');
  await expect(chat.footer).toHaveClass(/mode-voice/);
  await expect(chat.part('button-switch-kbd')).toBeFocused();
  recording.reply('partialResult', 'order <b>pi');
  await expect(chat.part('recognition-text')).toHaveText('order <b>pi');
  await expect(chat.part('recognition-text')).toHaveCSS('color', 'rgb(18, 52, 86)');
  await expect(chat.part('button-switch-kbd')).toHaveCSS('color', 'rgb(101, 67, 33)');
  await expect(chat.part('footer-visualizer-wrapper')).toHaveCSS('background-color', 'rgb(238, 238, 255)');
  // A bar has grown to here.
  await page.waitForFunction(() => {
    const { data } = document.querySelector('canvas')!.getContext('2d')!.getImageData(0, 14, 96, 1);
    return data.includes(0xaa);
  });
  await expectAccessible(page);

  await page.keyboard.press('Alt+k');
  await expect(chat.input).toBeFocused();
  await expectReleased(chat);
  expect(await chat.events('click:voicetoggle')).toEqual([true, false]);
  expect(bot.payloads).toEqual([]);
});

test('the microphone is released on stop, close, disconnect and destroy', async ({ chat, speech }) => {
  await start(chat);
  for (const method of ['stopVoiceRecording', 'closeChat', 'disconnect', 'destroy']) {
    await chat.call('openChat');
    await chat.call('connect');
    await mic(chat).click();
    const { socket } = await speech.next();
    await chat.call(method);
    await expectReleased(chat);
    await expect.poll(() => socket.readyState).toBe(socket.CLOSED);
  }
});

test('each failure is explained, and typing still works', async ({ chat, bot, speech }) => {
  await start(chat);
  const failures: [(recording: Recording) => void, RegExp][] = [
    [({ reply }) => reply('finalResult', ''), /Nothing was heard/],
    [({ socket }) => socket.send('{"event":"finalResult","resultCode":1}'), /too long/],
    [
      ({ socket, reply }) => (socket.send('{"code":1}'), reply('partialResult', 'half a'), socket.close()),
      /connection was lost/,
    ],
  ];
  for (const [fail, text] of failures) {
    await mic(chat).click();
    fail(await speech.next());
    await expect(chat.part('notice')).toHaveText(text);
    await expectReleased(chat);
  }
  await expect(chat.input).toHaveValue('half a');

  expect(await chat.call('setSpeechLocale', 'ja-JP')).toBe(false);
  await mic(chat).click();
  await expect(chat.part('notice')).toHaveText(/does not support this language/);
  await chat.say('typed');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'typed' });
});

test('noSpeechTimeout ends a silence, and enableSpeechAutoSend: false keeps what was heard', async ({
  chat,
  bot,
  speech,
}) => {
  await start(chat, { noSpeechTimeout: 0.2 });
  await mic(chat).click();
  await expect(chat.part('notice')).toHaveText(/Nothing was heard/);

  speech.ear = pretendingEar('a pizza');
  await start(chat, { enableSpeechAutoSend: false });
  await chat.input.fill('I want');
  await mic(chat).click();
  await expect(chat.input).toHaveValue('I want a pizza');
  await expect(chat.input).toBeFocused();
  expect(bot.payloads).toEqual([]);
});

test('the locale follows the chat language, and detection takes the microphone away', async ({
  chat,
  speech,
}) => {
  const supportedLangs = ['en', 'fr'].map((lang) => ({ lang }));
  await start(chat, { speechLocale: 'en-GB', multiLangChat: { supportedLangs, primary: 'fr' } });
  for (const [tag, locale] of [
    ['fr', 'fr-fr'],
    ['en', 'en-gb'],
  ]) {
    await chat.call('setPrimaryChatLanguage', tag);
    await mic(chat).click();
    expect((await speech.next()).url.pathname).toContain(`/${locale}/`);
  }
  await chat.call('setPrimaryChatLanguage', null);
  await expect(chat.input).toBeVisible();
  await expect(mic(chat)).toHaveCount(0);
});

test('startVoiceRecording works headless, with a token and every callback', async ({
  chat,
  bot,
  speech,
  page,
}) => {
  await start(chat, { enableHeadless: true }, { clientAuth: true });
  expect(await chat.call('setSpeechLocale', 'de-DE')).toBe(true);
  await page.evaluate(`(window.log = { results: [], statuses: [] }, Bots.startVoiceRecording(
    (data) => log.results.push([data.event, data.nbest[0].utterance]),
    (status) => log.statuses.push(status),
    { onAnalyserReady: (node) => (log.fftSize = node.fftSize), onAnalyserFrequencies: (levels) => (log.bins = levels.length) },
  ))`);
  await expect(chat.call('startVoiceRecording')).rejects.toThrow('already listening');
  const { reply, texts, url } = await speech.next();
  await expect.poll(() => page.evaluate('log.bins')).toBe(128);
  reply('partialResult', 'hal');
  reply('finalResult', 'hallo');

  const results = [
    ['partialResult', 'hal'],
    ['finalResult', 'hallo'],
  ];
  await expect
    .poll(() => page.evaluate('log'))
    .toEqual({ results, statuses: [1, 3], fftSize: 256, bins: 128 });
  await expect.poll(() => texts).toEqual([expect.stringMatching(/^Bearer ey/), 'Done']);
  expect(url.href).toMatch(/de-de\/generic.*jwtInBody=true/);
  expect(bot.payloads).toEqual([]);
});

test('ociSpeechConfig hears the locales that the chat server cannot', async ({
  chat,
  bot,
  page,
  server,
  speech,
}) => {
  const frames: any[] = [];
  let query = '';
  server.mount({
    sockets: {
      '/ws/transcribe/stream': ({ accept, url }) =>
        accept((socket) => {
          query = decodeURIComponent(url.search);
          socket.on('message', (data, isBinary) => {
            frames.push(isBinary ? 'audio' : JSON.parse(String(data)));
            const transcriptions = [{ transcription: 'こんにちは', isFinal: frames.length > 2 }];
            socket.send(
              JSON.stringify(isBinary ? { event: 'RESULT', transcriptions } : { event: 'CONNECT' }),
            );
          });
        }),
    },
  });
  const getOCIAuthCredentials = async () => ({ region: 'eu-test-1', compartmentId: 'c1', token: 't1' });
  await start(chat, { speechLocale: 'ja-jp', ociSpeechConfig: { getOCIAuthCredentials } });
  // The service's host becomes the test's own.
  await page.evaluate(`window.WebSocket = class extends WebSocket {
    constructor(url) { super(url.replace('wss://realtime.aiservice.eu-test-1.oci.oraclecloud.com', 'ws://${server.host}')); }
  }; 0`);
  await mic(chat).click();
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'こんにちは' });
  expect(frames.slice(0, 2)).toEqual([
    { authenticationType: 'TOKEN', compartmentId: 'c1', token: 't1' },
    'audio',
  ]);
  expect(query).toContain('encoding=audio/raw;rate=16000&languageCode=ja-JP');

  await chat.call('setSpeechLocale', 'en-us');
  await mic(chat).click();
  expect((await speech.next()).url.pathname).toContain('en-us');
});

test('credentials that never come do not leave the microphone open', async ({ chat, page }) => {
  const getOCIAuthCredentials = () => new Promise(() => Object.assign(window, { isAsked: true }));
  await page.clock.install();
  await start(chat, { ociSpeechConfig: { getOCIAuthCredentials, useOCISpeech: 'always' } });
  await mic(chat).click();
  await expect.poll(() => page.evaluate('window.isAsked')).toBe(true);
  await page.clock.runFor(15_000);
  await expect(chat.part('notice')).toHaveText(/did not answer/);
  await expectReleased(chat);
});

test('a page’s own recogniser is given the audio', async ({ chat, bot }) => {
  const recognise = ({ capture, locale }: any) =>
    new Promise((resolve) =>
      capture((chunk: object) => resolve({ text: `${locale} ${chunk.constructor.name}` })),
    );
  await start(chat, { speechRecogniser: { recognise }, speechLocale: 'cy-GB' });
  await mic(chat).click();
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'cy-gb Int16Array' });
  await expectReleased(chat);
});
