import { pitchOf, tone, wavHeader } from '../demo/server/speech/audio';
import { speechService } from '../demo/server/speech/service';
import { expect, expectAccessible, test, type Chat } from './support/fixtures';
import { fakeVoices, spokenTexts } from './support/voice-fakes';

const ALOUD = { enableBotAudioResponse: true, initBotAudioMuted: false };
const startPlatform = (chat: Chat, settings = {}) =>
  chat.start({ ...ALOUD, ttsService: 'platform', ...settings }, { before: fakeVoices });
const speechEvents = async (chat: Chat) =>
  (await chat.eventNames()).filter((name) => name.startsWith('tts:'));

/** Keeps the samples that are handed to the loudspeaker, and counts the buffers that have sounded. */
function watchOutput() {
  const output = { samples: [] as number[], started: 0, ended: 0, rate: 0 };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...times) {
    for (const sample of this.buffer!.getChannelData(0)) output.samples.push(Math.round(sample * 0x8000));
    output.rate = this.buffer!.sampleRate;
    output.started += 1;
    this.addEventListener('ended', () => (output.ended += 1));
    start.apply(this, times);
  };
  Object.assign(window, { output });
}

test('streamed speech starts before it has all come, and plays to its end', async ({
  chat,
  bot,
  server,
  page,
}) => {
  const pcm = tone(300, 0.6, 22_050);
  const wav = Buffer.concat([wavHeader(22_050), pcm]);
  let sendRest = () => {};
  server.mount(speechService(bot.tokens));
  server.mount({
    routes: {
      'GET /tts/speak': ({ response }) => {
        // Cut within the header, and within a sample.
        response.write(wav.subarray(0, 30), () => response.write(wav.subarray(30, 5001)));
        sendRest = () => void response.end(wav.subarray(5001));
      },
    },
  });
  await chat.start({ enableBotAudioResponse: true }, { before: watchOutput });
  await page.evaluate(
    'Bots.on(WebSDK.EVENT.TTSStop, () => (output.unplayed = output.started - output.ended))',
  );
  await chat.part('button-show-options').click();
  await chat.part('button-narration').click();
  bot.send('Hello');
  await expect.poll(() => page.evaluate('output.ended')).toBeGreaterThan(0);
  expect(await speechEvents(chat)).toEqual(['tts:start']);

  sendRest();
  await expect.poll(() => speechEvents(chat)).toEqual(['tts:start', 'tts:stop']);
  const { samples, rate, unplayed } = await page.evaluate<any>('output');
  expect({ rate, unplayed }).toEqual({ rate: 22_050, unplayed: 0 });
  expect(Buffer.from(Int16Array.from(samples).buffer).equals(pcm)).toBe(true);
});

test('Oracle’s service is asked with the token, the chosen voice and SSML', async ({
  chat,
  bot,
  server,
  page,
}) => {
  server.mount(speechService(bot.tokens));
  await chat.start({ ...ALOUD, enableHeadless: true, ttsVoice: [{ lang: 'fr' }] }, { clientAuth: true });
  expect(await chat.call('getTTSVoices')).toContainEqual({ name: 'Alto', lang: 'en-us', default: true });
  await expect.poll(() => chat.call('getTTSVoice')).toMatchObject({ name: 'Soprano' });

  const asked = page.waitForRequest(/tts\/speak/);
  await page.mouse.click(5, 5);
  await chat.call('speakTTS', 'Tea & <break time="1s"/>cake');
  const query = new URL((await asked).url()).searchParams;
  expect([query.get('text'), query.get('voice')]).toEqual([
    '<speak>Tea &amp; <break time="1s"/>cake</speak>',
    'Soprano',
  ]);
  await expect.poll(() => speechEvents(chat)).toEqual(['tts:start', 'tts:stop']);
});

test('Oracle’s voice takes a pitch, a rate and a volume', async ({ chat, bot, server, page }) => {
  const wav = Buffer.concat([wavHeader(16_000), tone(400, 2, 16_000)]);
  server.mount(speechService(bot.tokens));
  server.mount({ routes: { 'GET /tts/speak': ({ response }) => void response.end(wav) } });
  const hearAs = async (manner: object) => {
    await chat.start({ ...ALOUD, ttsVoice: [{ lang: 'en', ...manner }] }, { before: watchOutput });
    await chat.call('speakTTS', 'Hello');
    await expect.poll(() => speechEvents(chat)).toEqual(['tts:start', 'tts:stop']);
    const { samples, rate } = await page.evaluate<{ samples: number[]; rate: number }>('output');
    const hertz = (pitchOf(samples) * rate) / 16_000;
    return { seconds: samples.length / rate, hertz, peak: Math.max(...samples) };
  };

  const fast = await hearAs({ rate: 2 });
  expect(fast.seconds).toBeCloseTo(1, 1);
  expect(fast.hertz / 400).toBeCloseTo(1, 1);
  const high = await hearAs({ pitch: 2, volume: 0.5 });
  expect(high.seconds).toBeCloseTo(2, 1);
  expect(high.hertz / 400).toBeCloseTo(Math.SQRT2, 1);
  expect(high.peak / fast.peak).toBeCloseTo(0.5, 1);
});

test('a text too long for an address is asked for in pieces', async ({ chat, bot, server }) => {
  const asked: URL[] = [];
  const wav = Buffer.concat([wavHeader(16_000), tone(400, 0.05, 16_000)]);
  server.mount(speechService(bot.tokens));
  server.mount({
    routes: { 'GET /tts/speak': ({ response, url }) => void (asked.push(url), response.end(wav)) },
  });
  await chat.start(ALOUD);
  const text = '咖啡已经准备好了。'.repeat(300);
  bot.send(text);
  await expect.poll(() => speechEvents(chat)).toEqual(['tts:start', 'tts:stop']);
  expect(asked.map(({ searchParams }) => searchParams.get('text')).join('')).toBe(text);
  expect(Math.max(...asked.map(({ href }) => href.length))).toBeLessThan(8000);
});

test('a stream that stalls is given up, and the next answer is spoken', async ({
  chat,
  bot,
  server,
  page,
}) => {
  const wav = Buffer.concat([wavHeader(16_000), tone(400, 0.1, 16_000)]);
  server.mount(speechService(bot.tokens));
  server.mount({
    routes: {
      'GET /tts/speak': ({ response, url }) =>
        void (url.searchParams.get('text') === 'Stalls' ? response.write(wav) : response.end(wav)),
    },
  });
  await page.clock.install();
  await chat.start(ALOUD, { before: watchOutput });
  bot.send('Stalls');
  bot.send('Plays');
  await expect.poll(() => page.evaluate('output.ended')).toBeGreaterThan(0);
  await page.clock.runFor(10_000);
  await expect(chat.part('notice')).toHaveText(/could not be read aloud/);
  await expect.poll(() => speechEvents(chat)).toEqual(['tts:start', 'tts:stop', 'tts:start', 'tts:stop']);
});

test('soundUrl and SSML’s audio are played, and their words stand in where they cannot be', async ({
  chat,
  bot,
  page,
  guard,
}) => {
  guard.allowNetworkErrors();
  await startPlatform(chat);
  await page.evaluate(`window.Audio = class extends Audio {
    constructor(url) { super(url); this.addEventListener('ended', () => spoken.push({ text: '♪' })); }
  }; 0`);
  const [chime, missing] = ['/media/chime.wav', '/media/missing.wav'];
  bot.send({ type: 'text', text: 'Unsaid', voice: { soundUrl: chime } });
  bot.send({ type: 'text', text: 'Unsaid', voice: { soundUrl: chime, text: 'After' } });
  bot.send({ type: 'text', text: 'Instead', voice: { soundUrl: missing } });
  const text = `<speak><audio src="${chime}">Unsaid</audio>Then <audio src="${missing}">a bell</audio></speak>`;
  bot.send({ type: 'text', text: 'Unsaid', voice: { text } });
  await expect.poll(() => spokenTexts(page)).toEqual(['♪', '♪', 'After', 'Instead', '♪', 'Then', 'a bell']);
});

test('a failed service and blocked autoplay are explained', async ({ chat, bot, server, page, guard }) => {
  guard.allowNetworkErrors();
  await chat.start(ALOUD);
  bot.send('One');
  await expect(chat.part('notice')).toHaveText(/could not be read aloud/);

  server.mount(speechService(bot.tokens));
  // Scripts that a test evaluates count as a gesture, so the block is staged.
  await page.evaluate(`window.AudioContext = class extends AudioContext {
    state = 'suspended';
    resume = () => new Promise(() => {});
  }; 0`);
  bot.send('Two');
  await expect(chat.part('notice')).toHaveText(/blocked the sound/);
  await chat.say('typed');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'typed' });
});

test('a browser with no voices says so', async ({ chat, bot }) => {
  const before = () => void Object.defineProperty(window, 'speechSynthesis', { value: undefined });
  await chat.start({ ...ALOUD, ttsService: 'platform' }, { before });
  bot.send('Hello');
  await expect(chat.part('notice')).toHaveText(/no voice/);
});

test('the mute button starts muted, and muting cuts the voice off', async ({ chat, bot, page }) => {
  await startPlatform(chat, { initBotAudioMuted: undefined, enableHeaderActionCollapse: false });
  const button = page.locator('.oda-chat-button-narration');
  bot.send('Unheard');
  await expect(chat.botMessages).toHaveCount(1);
  await page.evaluate('window.isHolding = true');
  await button.click();
  await expect(button).toHaveAccessibleName('Stop reading answers aloud');
  bot.send('First');
  bot.send('Second');
  await expect(chat.botMessages).toHaveCount(3);
  await expect.poll(() => speechEvents(chat)).toEqual(['tts:start']);

  await button.click();
  await expect.poll(() => speechEvents(chat)).toEqual(['tts:start', 'tts:stop']);
  expect(await page.evaluate('cancels')).toBe(1);
  expect(await spokenTexts(page)).toEqual(['First']);
  expect(await chat.events('click:audiotoggle')).toEqual([true, false]);
  await expectAccessible(page);
});

test('voices are matched, with their pitch, rate and volume', async ({ chat, page }) => {
  await startPlatform(chat, {
    skillVoices: [
      { lang: 'en-us', name: 'Nobody' },
      { name: 'Alex', pitch: 1.5, rate: 20, volume: 0.5 },
    ],
  });
  await chat.call('speakTTS', { messagePayload: { type: 'text', text: 'Hi' } });
  await expect
    .poll(() => page.evaluate('spoken'))
    .toMatchObject([{ text: 'Hi', voice: { name: 'Alex' }, pitch: 1.5, rate: 10, volume: 0.5 }]);
  await chat.call('setTTSVoice', [{ lang: 'en-GB', name: 'Nobody' }]);
  expect(await chat.call('getTTSVoice')).toMatchObject({ name: 'Kate' });
  await chat.call('setSkillVoices', [{ lang: 'xx' }]);
  expect(await chat.call('getTTSVoice')).toMatchObject({ name: 'Sam' });

  await startPlatform(chat, { enableSpeech: true });
  await chat.call('setSpeechLocale', 'de-de');
  await expect.poll(() => chat.call('getTTSVoice')).toMatchObject({ name: 'Anna' });
});

test('a stream is spoken once, whole, and a long text in pieces', async ({ chat, bot, page }) => {
  await startPlatform(chat);
  const long = 'This sentence is said again. '.repeat(12).trim();
  bot.send({
    type: 'textStream',
    streamId: 's',
    streamState: 'start',
    text: '**Good',
    aggregateText: '**Good',
  });
  bot.send({
    type: 'textStream',
    streamId: 's',
    streamState: 'end',
    text: '**Good** day',
    aggregateText: '**Good** day',
  });
  bot.send(long);
  await expect.poll(async () => (await spokenTexts(page)).join(' ')).toBe(`Good day ${long}`);
  expect(await spokenTexts(page)).toHaveLength(3);
});

test('cancelTTS, closing, disconnecting and the visitor’s answer each stop the voice', async ({
  chat,
  page,
}) => {
  await startPlatform(chat);
  await page.evaluate('window.isHolding = true');
  for (const [index, method] of [
    'cancelTTS',
    'sendMessage',
    'closeChat',
    'disconnect',
    'destroy',
  ].entries()) {
    await chat.call('speakTTS', method);
    await expect.poll(() => chat.events('tts:start')).toHaveLength(index + 1);
    await chat.call(method, 'stop');
    await expect.poll(() => page.evaluate('cancels')).toBe(index + 1);
  }
});

test('setTTSService takes a page’s service, and nothing switches speaking off', async ({
  chat,
  bot,
  page,
}) => {
  await startPlatform(chat, { ttsVoice: [{ lang: 'it' }] });
  await page.evaluate(`window.log = []; Bots.on(WebSDK.EVENT.TTSStart, () => log.push('start')); Bots.setTTSService({
    speak: (phrase) => void log.push(phrase),
    cancel() {},
    getVoices: async () => [{ name: 'Own' }],
    setVoice: async (voices) => void log.push(voices),
    getVoice: () => ({ name: 'Own' }),
    on() {},
    off() {},
  })`);
  bot.send({ type: 'text', text: 'Shown', voice: { text: '<speak>Said <emphasis>so</emphasis></speak>' } });
  await expect.poll(() => page.evaluate('log')).toEqual([[{ lang: 'it' }], 'start', 'Said so']);
  expect(await chat.call('getTTSVoice')).toEqual({ name: 'Own' });
  expect(await chat.call('getTTSVoices')).toEqual([{ name: 'Own' }]);

  await chat.call('setTTSService', null);
  await chat.call('speakTTS', 'Unheard');
  await chat.call('setTTSService', 'platform');
  await chat.call('speakTTS', 'Heard');
  await expect.poll(() => spokenTexts(page)).toEqual(['Heard']);
});
