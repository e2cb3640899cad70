import { expect, file, test, type Chat, type StartOptions } from './support/fixtures';
import { asking, googleSettings, scripted, serveApp } from './support/google-actions';
import { fakeRecognition, fakeVoices, hear, isListening, spokenTexts } from './support/voice-fakes';

const ALOUD = { enableBotAudioResponse: true, initBotAudioMuted: false };

async function start(chat: Chat, settings = {}, options: StartOptions = {}) {
  await chat.load(options);
  await chat.page.clock.install();
  await chat.page.evaluate(fakeVoices);
  await chat.create({ ...googleSettings(), enableSpeech: true, ...settings }, { before: fakeRecognition });
  await expect(chat.botMessages.first()).toBeVisible();
}

async function expectDeaf({ page }: Chat) {
  await page.clock.runFor(2000);
  expect(await isListening(page)).toBe(false);
}

const inputsOf = (requests: any[]) => requests.slice(1).map(({ inputs }) => inputs[0]);

test('hints and no-input prompts take effect, and the answer goes as VOICE', async ({
  chat,
  server,
  page,
}) => {
  const question: any = asking(['Which roast?']);
  question.expectedInputs[0].speechBiasingHints = ['light'];
  question.expectedInputs[0].inputPrompt.noInputPrompts = [{ ssml: '<speak>Light or dark?</speak>' }];
  const requests = serveApp(server, scripted(question, asking(['Good'])));
  await start(chat, ALOUD);
  await expect.poll(() => spokenTexts(page)).toEqual(['Which roast?']);
  await page.evaluate('window.SpeechRecognitionPhrase = function (phrase) { this.phrase = phrase; }; 0');
  await chat.part('button-switch-voice').click();
  await hear(page, '');
  await expect.poll(() => spokenTexts(page)).toEqual(['Which roast?', 'Light or dark?']);
  await hear(page, 'light');
  await expect(chat.lastMessage).toContainText('Good');
  await expect(chat.part('notice')).toHaveCount(0);
  await chat.say('thanks');

  expect(await page.evaluate('ears[1].phrases')).toEqual([{ phrase: 'light' }]);
  await expect
    .poll(() => inputsOf(requests).map(({ rawInputs }) => rawInputs))
    .toEqual([[{ inputType: 'VOICE', query: 'light' }], [{ inputType: 'KEYBOARD', query: 'thanks' }]]);
});

test('without prompts, three silences in a row are reported as NO_INPUT', async ({ chat, server, page }) => {
  const reprompts = ['Pardon?', 'Still there?', 'Type when you are back'];
  const requests = serveApp(server, scripted(...['Hello', ...reprompts].map((text) => asking([text]))));
  await start(chat);
  await chat.part('button-switch-voice').click();
  for (const reprompt of reprompts) {
    await hear(page, '');
    await expect(chat.lastMessage).toContainText(reprompt);
  }
  await expectDeaf(chat);
  await expect(chat.userMessages).toHaveCount(0);
  expect(inputsOf(requests)).toMatchObject(
    ['0', '1', '2'].map((intValue) => ({
      intent: 'actions.intent.NO_INPUT',
      arguments: [
        { name: 'REPROMPT_COUNT', intValue },
        { name: 'IS_FINAL_REPROMPT', boolValue: intValue === '2' },
      ],
    })),
  );
});

test('an app with no handler for NO_INPUT goes on', async ({ chat, server, page, guard }) => {
  guard.allowNetworkErrors();
  const requests = serveApp(server, scripted(asking(['Hello']), 500, asking(['Noted'])));
  await start(chat);
  await chat.part('button-switch-voice').click();
  await hear(page, '');
  await expect.poll(() => requests.length).toBe(2);
  await expect(chat.part('notice')).toHaveText(/Nothing was heard/);
  await chat.say('typed');
  await expect(chat.botMessages).toHaveText([/Hello/, /Noted/]);
  await expectDeaf(chat);
});

test('a canvas follows the speech by its marks, and can keep the microphone shut', async ({
  chat,
  server,
  page,
}) => {
  const origin = `http://localhost:${server.port}`;
  const game = `<script src="/dist/canvas.js" data-origins="${server.origin}"></script><p></p>
<script>const note = (text) => document.querySelector('p').append(text + ' ');
interactiveCanvas.ready({ onUpdate: ({ word }) => note(word), onTtsMark: note })</script>`;
  const canvas = (fields: object) => ({ htmlResponse: fields });
  server.mount(file('/game.html', game));
  serveApp(
    server,
    scripted(
      asking([canvas({ url: `${origin}/game.html`, updatedState: { word: 'ready' }, suppressMic: true })]),
      asking(['<speak>Watch <mark name="jump"/>this</speak>', canvas({ suppressMic: true })]),
      asking(['Your turn', canvas({})]),
    ),
  );
  await start(chat, { ...ALOUD, enableVoiceOnlyMode: true }, { csp: { 'frame-src': origin } });
  const notes = chat.conversation.locator('iframe').contentFrame().locator('p');
  await expect(notes).toHaveText('ready');
  await expectDeaf(chat);

  await chat.say('go');
  await expect(notes).toHaveText('ready START jump END');
  await expectDeaf(chat);
  await chat.say('again');
  await expect.poll(() => isListening(page)).toBe(true);
});
