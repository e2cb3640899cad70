import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { startScene, startVoiceScene } from './support/scene';
import { hear, spokenTexts } from './support/voice-fakes';

/** Gives each key a text that names it, and a way to wait until all of them have been on the page. */
function marked(page: Page, keys: string) {
  const names = keys.trim().split(/\s+/);
  const seen = new Set<string>();

  /** Notes what is shown or named now. */
  async function look(): Promise<string[]> {
    const markup = await page.locator('.oda-chat-wrapper').innerHTML();
    for (const [, name] of markup.matchAll(/«(\w+)»/g)) seen.add(name);
    return names.filter((name) => !seen.has(name));
  }

  return {
    i18n: { en: Object.fromEntries(names.map((name) => [name, `«${name}»`])) },
    see: (name: string) => expect.poll(look).not.toContain(name),
    seeAll: () => expect.poll(look).toEqual([]),
  };
}

test('the texts of the frame and the messages', async ({ chat, bot, page }) => {
  const { i18n, see, seeAll } = marked(
    page,
    `chatTitle chatButtonTitle connected clear close showOptions languageSelectDropdown language_detect language_en
    endConversation endConversationConfirmMessage endConversationDescription yesText noText
    inputPlaceholder send upload shareAudio shareFile shareLocation shareVisual shareFailureMessage
    agent agentMessage skillMessage userMessage avatarAgent avatarBot avatarUser typingIndicator utteranceGeneric
    previousChats oldLinkAdvisory card cardImagePlaceholder cardNavNext cardNavPrevious ratingStar openMap
    attachment_image attachmentAudioFallback attachmentVideoFallback download imageViewerOpen imageViewerClose
    itemIterator editFieldErrorMessage editFormErrorMessage noResultText
    webViewAccessibilityTitle webViewClose webViewErrorInfoDismiss webViewErrorInfoText`,
  );
  await startScene(chat, {
    i18n,
    icons: { avatarBot: '/products/mug.svg', avatarUser: '/products/mug.svg' },
  });
  await see('typingIndicator');
  for (const [button, text] of [
    ['«endConversation»', 'yesText'],
    ['«imageViewerOpen»', 'imageViewerClose'],
    ['Look inside', 'webViewErrorInfoText'],
  ]) {
    await chat.button(button).click();
    await see(text);
    await page.keyboard.press('Escape');
  }
  await chat.button('«cardNavNext»').click();
  await see('cardNavPrevious');
  await chat.button('Pass on').click();
  await chat.button('Save').click();
  await page.locator('summary').last().click();
  await page.getByRole('searchbox').fill('nothing like it');
  bot.send({ type: 'attachment', attachment: { type: 'image', url: '/products/mug.svg' } });
  await seeAll();
});

test('the texts that stand in for a missing title', async ({ chat, bot, page }) => {
  const { i18n, seeAll } = marked(page, 'chatSubtitle attachment_audio attachment_video attachment_file');
  await chat.start({ i18n });
  for (const [type, url] of Object.entries({
    audio: '/media/chime.wav',
    video: '/media/pour.webm',
    file: '/',
  })) {
    bot.send({ type: 'attachment', attachment: { type, url } });
  }
  await seeAll();
});

test('the texts of waiting, and of time passing', async ({ chat, bot, page }) => {
  const steps = {
    relTimeMoment: 20,
    relTimeMin: 120,
    relTimeHr: 7200,
    relTimeDay: 2e5,
    relTimeMon: 6e6,
    relTimeYr: 4e7,
  };
  const { i18n, see, seeAll } = marked(
    page,
    `defaultGreetingMessage defaultWaitMessage defaultSorryMessage relTimeNow ${Object.keys(steps).join(' ')}`,
  );
  await page.clock.install();
  await chat.start({ i18n, enableDefaultClientResponse: true, typingIndicatorTimeout: 12 });
  await chat.say('Hello');
  await bot.nextPayload();
  await page.clock.runFor(13_000);
  await see('relTimeNow');
  await chat.call('disconnect');
  for (const [name, seconds] of Object.entries(steps)) {
    await page.clock.setSystemTime((await page.evaluate(() => Date.now())) + seconds * 1000);
    await page.clock.fastForward(Math.min(seconds * 1000, 2 ** 31 - 1));
    await see(name);
  }
  await seeAll();
});

test('the texts of a failed connection', async ({ chat, bot, page }) => {
  const { i18n, see, seeAll } = marked(
    page,
    'connecting disconnected connectionFailureMessage connectionRetryLabel',
  );
  await page.clock.install();
  await chat.start({ i18n, showConnectionStatus: true, reconnectMaxAttempts: 1, reconnectInterval: 600 });
  bot.refuse();
  bot.drop();
  await see('connecting');
  await page.clock.fastForward('30:00');
  await seeAll();
});

test('the texts of failed uploads', async ({ chat, bot, page }) => {
  const { i18n, see, seeAll } = marked(
    page,
    `uploadFailed uploadFileSizeZeroByte uploadFileSizeLimitExceeded uploadUnauthorized uploadUnsupportedFileType
    uploadFileNetworkFailure retryMessage`,
  );
  const upload = (size: number) =>
    page.evaluate(
      (size) => Bots.sendAttachment(new File([new Uint8Array(size)], 'a.txt')).catch(() => undefined),
      size,
    );
  await chat.start({ i18n });
  for (const size of [0, 26 * 2 ** 20]) await upload(size);
  for (const [status, name] of [
    [401, 'uploadUnauthorized'],
    [415, 'uploadUnsupportedFileType'],
    [503, 'uploadFileNetworkFailure'],
  ] as const) {
    bot.refuse('upload', status);
    await upload(1);
    await see(name);
  }
  await seeAll();
});

test('the texts of sharing a location', async ({ chat, page }) => {
  const failures = ['Permission', 'Unavailable', 'Timeout'].map((reason) => `requestLocationDenied${reason}`);
  const { i18n, see, seeAll } = marked(page, `requestLocation ${failures.join(' ')}`);
  // The machine has no location service that could be slow or fail.
  const before = () =>
    void (navigator.geolocation.getCurrentPosition = (_, fail) => (window.failLocation = fail));
  await chat.start({ i18n }, { before });
  for (const [index, name] of failures.entries()) {
    await chat.shareButton.click();
    await page.locator('#oda-chat-share-location').click();
    await see('requestLocation');
    await page.evaluate((code) => window.failLocation({ code }), index + 1);
    await see(name);
  }
  await seeAll();
});

test('the texts of speaking and listening', async ({ chat, page }) => {
  const failures = {
    'no-speech': 'noSpeechTimeout',
    'not-allowed': 'errorSpeechUnavailable',
    'language-not-supported': 'errorSpeechUnsupportedLocale',
  };
  const { i18n, see, seeAll } = marked(
    page,
    `audioResponseOff audioResponseOn speak recognitionTextPlaceholder errorSpeechNoResponse
    errorSpeechMultipleConnection errorSpeechStartRecognition ${Object.values(failures).join(' ')}`,
  );
  const mic = chat.part('button-switch-voice');
  await page.clock.install();
  await startVoiceScene(chat, { i18n: { en: { ...i18n.en, linkField: 'Linked' } } });
  await see('audioResponseOff');
  await chat.part('button-narration').click();
  const form = {
    type: 'form',
    forms: [{ fields: [{ displayType: 'link', value: '/guide', linkLabel: 'Guide' }] }],
  };
  await page.evaluate((messagePayload) => host.receive({ messagePayload }), form);
  await expect.poll(async () => (await spokenTexts(page)).join()).toContain('Linked');

  for (const [error, name] of Object.entries(failures)) {
    await mic.click();
    await see('recognitionTextPlaceholder');
    await hear(page, '', false);
    await page.evaluate((error) => ears.at(-1).onerror({ error }), error);
    await see(name);
  }
  await mic.click();
  await hear(page, 'so far', false);
  await page.clock.runFor(10_000);
  await see('errorSpeechNoResponse');

  await chat.input.clear();
  await chat.call('startVoiceRecording', () => undefined);
  await mic.click();
  await see('errorSpeechMultipleConnection');
  await chat.call('stopVoiceRecording');
  await page.evaluate('SpeechRecognition.prototype.start = () => { throw new Error() }; 0');
  await mic.click();
  await seeAll();
});

test('the texts of Oracle’s speech service', async ({ chat, page }) => {
  const { i18n, see, seeAll } = marked(page, 'errorSpeechTooMuchTimeout errorSpeechInvalidUrl');
  // The machine has no microphone.
  const before = () => {
    navigator.mediaDevices.getUserMedia = async () =>
      new AudioContext().createMediaStreamDestination().stream;
  };
  await page.routeWebSocket(/\/voice\//, (socket) =>
    socket.onMessage(() => socket.send(JSON.stringify({ event: 'finalResult', resultCode: 1, nbest: [] }))),
  );
  await chat.start({ i18n, enableSpeech: true }, { before });
  await chat.part('button-switch-voice').click();
  await see('errorSpeechTooMuchTimeout');
  await chat.start({ i18n, enableSpeech: true, URI: undefined }, { before, connect: false });
  await chat.part('button-switch-voice').click();
  await seeAll();
});
