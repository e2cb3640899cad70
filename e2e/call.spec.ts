import { phoneLine } from '../demo/server/phone/phone-line';
import type { Answer, Assistant } from '../demo/server/watsonx/assistant';
import { withVariables } from '../src/backends/watsonx/context';
import { expect, expectAccessible, test } from './support/fixtures';
import { setUpPhone, STAND_INS } from './support/phone';
import { fakeVoices } from './support/voice-fakes';

const tag = (name: string, parameters?: object) => ({ command: `vgwAct${name}`, parameters });
const says = (text: string, vgwAction?: object, variables = {}): Answer => ({
  output: { generic: [{ response_type: 'text', text }], user_defined: { vgwAction } },
  // Long enough that a slow machine never passes for a silent caller.
  context: withVariables({ vgwPostResponseTimeoutCount: 80_000, ...variables }),
});
/** Gives these answers in order, and then repeats what it is told. */
const script =
  (...answers: Answer[]): Assistant =>
  ({ input }) =>
    answers.shift() ?? says(`Heard ${input.text}`);

function recordAudio() {
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    Object.assign(window, { audio: this });
    return play.call(this);
  };
}

test('the demo flow: menu, PIN, hold and transfer', async ({ chat, server, page }) => {
  const flow = phoneLine(0);
  let endHold = () => {};
  const hold = new Promise<void>((resolve) => (endHold = resolve));
  const phone = await setUpPhone(
    { chat, server },
    async (turn) => {
      if (turn.input.text === 'vgwNoInputTurn') await hold;
      return flow(turn);
    },
    { ...STAND_INS, enableLocalConversationHistory: true },
    { before: recordAudio },
  );
  await phone.dial();
  await expect(chat.button('2. My order')).toBeVisible();
  await expect(phone.status).toHaveText('Listening');
  expect(await page.evaluate('spoken.join(" ")')).toContain('Press or say 2 for My order');
  await expectAccessible(page);

  await phone.press('2');
  await expect(chat.lastMessage).toContainText('four-digit PIN');
  await phone.press('98');
  await expect(phone.status).toHaveText('••');
  await phone.press('76');
  await expect(chat.lastMessage).toContainText('not right');
  await expect(phone.field).toHaveAttribute('type', 'password');
  await phone.field.fill('1234');
  await phone.field.press('Enter');

  await expect
    .poll(() => page.evaluate('window.audio?.loop && audio.currentTime > 0 && !audio.paused'))
    .toBe(true);
  endHold();
  await expect(chat.conversation).toContainText('arrives on Friday');
  expect(await page.evaluate('audio.paused')).toBe(true);

  await expect(phone.status).toHaveText('Listening');
  await phone.speak('three');
  await expect(chat.conversation.getByRole('link', { name: 'Call +12025550142' })).toHaveAttribute(
    'href',
    'tel:+12025550142',
  );
  expect(await chat.events('call:transfer')).toMatchObject([{ target: 'tel:+12025550142' }]);
  expect(await phone.isListening()).toBe(false);
  await chat.call('reportCallTransfer', false);
  await expect(chat.conversation).toContainText('Nobody is free');
  await chat.button('3. Talk to someone').last().click();
  await expect(phone.status).toHaveText('Transferring…');
  await chat.call('reportCallTransfer', true);

  await expect(chat.input).toBeVisible();
  await expect
    .poll(phone.texts)
    .toEqual(
      ['', 'My order', '9876', '1234', 'vgwNoInputTurn', 'Talk to someone', 'vgwCallTransferFailed'].concat(
        'Talk to someone',
        'vgwCallTransferred',
      ),
    );
  expect(phone.turns[2]).toMatchObject({
    variables: { vgwIsDTMF: 'Yes', vgwDTMFCollectionSucceeded: 'Yes' },
    input: { integrations: { voice_telephony: { is_dtmf: true } } },
  });
  expect(await chat.events('call:end')).toEqual(['transferred']);
  await expect(chat.userMessages.filter({ hasText: '••••' })).toHaveCount(2);
  await expect(chat.conversation).not.toContainText(/vgw|9876|1234/);

  await chat.reload();
  await expect(chat.conversation).toContainText('arrives on Friday');
  expect(await page.evaluate('JSON.stringify([localStorage, sessionStorage])')).not.toMatch(
    /"(9876|1234)\\*"|•/,
  );
});

test('speech interrupts a prompt, in the language that the flow sets', async ({ chat, server, page }) => {
  const spanish = tag('SetSTTConfig', { config: { model: 'es-ES_Telephony' } });
  const phone = await setUpPhone({ chat, server }, script(says('A long prompt', spanish)));
  await page.evaluate('window.isSlow = true');
  await phone.dial();
  await expect.poll(() => page.evaluate('window.finishSpeaking && window.ear?.locale')).toBe('es-es');
  await page.evaluate('ear.onPartial({ text: "hola" })');
  await expect(phone.status).toHaveText('hola');
  expect(await page.evaluate('Boolean(window.finishSpeaking)')).toBe(false);
  await phone.speak('hola amigo', 0.8);

  await expect(chat.lastMessage).toContainText('Heard hola amigo');
  expect(phone.turns[1]?.variables).toMatchObject({
    vgwBargeInOccurred: 'Yes',
    vgwSTTResponse: { results: [{ alternatives: [{ transcript: 'hola amigo', confidence: 0.8 }] }] },
  });
});

test('mute releases the microphone, and hanging up returns to the chat', async ({ chat, server }) => {
  const phone = await setUpPhone({ chat, server }, script(says('Hello')));
  await phone.dial();
  await expect.poll(phone.isListening).toBe(true);
  await expect(phone.view).toBeFocused();
  await chat.page.keyboard.press('5');
  await expect(chat.lastMessage).toContainText('Heard 5');
  await chat.button('Mute microphone').click();
  await expect.poll(phone.isListening).toBe(false);
  await chat.button('Mute microphone').click();
  await expect.poll(phone.isListening).toBe(true);

  await chat.button('Hang up').click();
  await expect(chat.input).toBeFocused();
  expect(await phone.isListening()).toBe(false);
  await expect.poll(() => phone.service.sessions.size).toBe(1);
  expect(phone.turns.at(-1)).toMatchObject({ text: 'vgwHangUp', variables: { vgwHangupReason: 'caller' } });
  await chat.say('Hi');
  await expect(chat.lastMessage).toContainText('Chat here');
  await phone.dial();
  await expect(phone.view).toBeVisible();
});

for (const method of ['endCall', 'closeChat', 'hideWidget', 'disconnect', 'destroy']) {
  test(`${method}() hangs up`, async ({ chat, server }) => {
    const phone = await setUpPhone({ chat, server }, script(says('Hello')));
    await phone.dial();
    await expect.poll(phone.isListening).toBe(true);
    await chat.call(method);
    await expect.poll(phone.texts).toEqual(['', 'vgwHangUp']);
    expect([await phone.isListening(), await chat.events('call:end')]).toEqual([false, ['caller']]);
  });
}

test('a tag in the context runs once, and text messages go both ways', async ({ chat, server }) => {
  const vgwAction = tag('SendSMS', { message: 'Code 4711' });
  const phone = await setUpPhone({ chat, server }, script(says('Sent', undefined, { vgwAction })));
  await phone.dial();
  await expect(chat.lastMessage).toContainText('Sent');
  await chat.call('reportSmsFailure');
  await chat.call('receiveSms', { text: 'Thanks', from: '+15550100' });

  await expect(chat.lastMessage).toContainText('Heard vgwSMSMessage');
  expect(phone.texts()).toEqual(['', 'vgwSMSFailed', 'vgwSMSMessage']);
  expect(phone.turns[2]?.variables).toMatchObject({
    vgwSMSMessage: 'Thanks',
    vgwSMSUserPhoneNumber: '+15550100',
  });
  expect(await chat.events('call:sms')).toEqual([{ text: 'Code 4711', mediaUrls: [] }]);
  await expect(chat.conversation).not.toContainText('4711');
});

test('a dialog’s tag in the context runs each time that it is set', async ({ chat, server }) => {
  const user_defined = { vgwAction: tag('SendDTMF', { dtmfDigits: [{ code: 7 }] }) };
  const answer = { ...says('Beep'), context: { skills: { 'main skill': { user_defined } } } };
  const phone = await setUpPhone({ chat, server }, script(answer, answer));
  await phone.dial();
  await phone.speak('again');
  await expect.poll(() => chat.events('call:tones')).toEqual(['7', '7']);
});

test('on a low screen the captions come before the keypad', async ({ chat, server, page }) => {
  await page.setViewportSize({ width: 667, height: 340 });
  const phone = await setUpPhone({ chat, server }, script(says('Hello')));
  await phone.dial();
  await expect(phone.status).toHaveText('Listening');
  await expect(chat.conversation.getByText('Hello')).toBeInViewport({ ratio: 1 });
  await phone.view.locator('[aria-expanded]').click();
  await phone.press('1');
  await expect(chat.lastMessage).toContainText('Heard 1');
});

test('a PIN that the page sends is masked, and never stored', async ({ chat, server, page }) => {
  const phone = await setUpPhone(
    { chat, server },
    script(says('PIN?', tag('CollectDTMF', { dtmfCount: 6 }))),
    {
      ...STAND_INS,
      enableLocalConversationHistory: true,
    },
  );
  await phone.dial();
  await expect(phone.field).toHaveAttribute('type', 'password');
  await chat.call('sendMessage', { type: 'text', text: '97 53 19' });
  await expect(chat.lastMessage).toContainText('Heard 975319');
  await chat.call('sendMessage', 'Thanks');
  await expect(chat.userMessages).toHaveText([/••••••/, /Thanks/]);
  expect(phone.turns[1]?.variables).toMatchObject({ vgwIsDTMF: 'Yes', vgwDTMFCollectionSucceeded: 'Yes' });
  const stored = () => page.evaluate<string>('JSON.stringify([localStorage, sessionStorage])');
  await expect.poll(stored).toContain('Thanks');
  expect((await stored()) + JSON.stringify(await chat.events('message:sent'))).not.toContain('97 53');
});

test('voice-only mode does not open the microphone after a hang-up', async ({ chat, server, page }) => {
  await page.clock.install();
  const phone = await setUpPhone({ chat, server }, script(says('Hello')), {
    ...STAND_INS,
    enableSpeech: true,
    enableVoiceOnlyMode: true,
  });
  await phone.dial();
  await expect(phone.status).toHaveText('Listening');
  await chat.button('Hang up').click();
  await expect(chat.conversation).toContainText('The call has ended');
  await page.clock.runFor(2000);
  expect(await phone.isListening()).toBe(false);
});

for (const [kind, answer] of Object.entries({
  'a voice': says('Hello'),
  'a recording': says('', tag('PlayUrl', { url: '/media/chime.wav' })),
})) {
  test(`when autoplay blocks ${kind}, the call says so and goes on`, async ({ chat, server, guard }) => {
    const { speechRecogniser } = STAND_INS;
    const phone = await setUpPhone(
      { chat, server },
      script(answer),
      { speechRecogniser },
      { before: fakeVoices },
    );
    // Scripts that a test evaluates count as a gesture, so the block is staged.
    await chat.page.evaluate(`window.voiceError = 'not-allowed';
      HTMLMediaElement.prototype.play = () => Promise.reject(new DOMException('', 'NotAllowedError')); 0`);
    await phone.dial();
    await expect(phone.view.getByRole('status')).toHaveText(/Sound is not available/);
    await chat.page.evaluate('window.voiceError = undefined');
    await phone.press('1');
    await expect(chat.lastMessage).toContainText('Heard 1');
    await expect(phone.view.getByRole('status')).toBeEmpty();
    expect(guard.warnings).toEqual([]);
  });
}

test('a recording that never comes does not hold the call', async ({ chat, server, page, guard }) => {
  let isAsked = false;
  server.mount({ routes: { 'GET /stalls.wav': () => void (isAsked = true) } });
  await page.clock.install();
  const phone = await setUpPhone(
    { chat, server },
    script(says('Hello', tag('PlayUrl', { url: '/stalls.wav' }))),
  );
  await phone.dial();
  await expect.poll(() => isAsked).toBe(true);
  await page.clock.runFor(10_000);
  await expect(phone.status).toHaveText('Listening');
  expect(guard.warnings.join()).toContain('did not play');
});

test('with no voice and no microphone, it goes on by captions, keys and typing', async ({ chat, server }) => {
  const phone = await setUpPhone(
    { chat, server },
    script(says('<speak>Hello <break/>there</speak>')),
    {},
    {
      build: 'cdn',
      before() {
        for (const name of ['SpeechRecognition', 'webkitSpeechRecognition', 'speechSynthesis'])
          Reflect.deleteProperty(window, name);
      },
    },
  );
  await expect(chat.button('Start a call')).toBeVisible();
  const loaded = () =>
    chat.page.evaluate('performance.getEntriesByType("resource").map((r) => r.name).join()');
  expect(await loaded()).not.toContain('/line-');
  await phone.dial();
  await expect(chat.lastMessage).toContainText('Hello there');
  await expect(phone.view.getByRole('status')).toHaveText(/.{20} Sound is not available/);
  expect(await loaded()).toContain('/line-');
  await expect(chat.button('Mute microphone')).toHaveAttribute('aria-pressed', 'true');
  await phone.press('#');
  await expect(chat.lastMessage).toContainText('Heard #');
  await phone.field.fill('billing');
  await phone.field.press('Enter');
  await expect(chat.lastMessage).toContainText('Heard billing');
  await expectAccessible(chat.page);
});

test('an assistant that cannot be reached ends the call in its own words', async ({
  chat,
  server,
  guard,
}) => {
  guard.allowNetworkErrors();
  const variables = { vgwPostResponseTimeoutCount: 50, vgwConversationFailedMessage: 'We are down' };
  const phone = await setUpPhone({ chat, server }, script(says('Hello', undefined, variables)));
  let tries = 0;
  await chat.page.route('**/message?*', (route) => {
    if (route.request().postDataJSON().input.text !== 'vgwPostResponseTimeout') return route.continue();
    tries++;
    return route.abort();
  });
  await phone.dial();
  await expect.poll(() => chat.events('call:end')).toEqual(['failure']);
  await expect(chat.conversation).toContainText('We are down');
  expect(tries).toBe(2);
  await expect(chat.input).toBeVisible();
});

test('a headless page calls with its own keys, through its delegate', async ({ chat, server }) => {
  const beforeSend = (message: any) => ({ type: 'text', text: `${message.messagePayload.text}!` });
  const phone = await setUpPhone(
    { chat, server },
    script(says('PIN?', tag('CollectDTMF', { dtmfTermKey: '#' }))),
    {
      ...STAND_INS,
      enableHeadless: true,
    },
  );
  await chat.call('startCall');
  await chat.call('setDelegate', { beforeSend });
  await chat.call('pressCallKeys', '12 34#');
  await expect.poll(() => chat.page.evaluate('window.spoken')).toContain('Heard 1234');
  await phone.speak('thanks');
  await expect.poll(phone.texts).toEqual(['', '1234', 'thanks!']);
  expect(JSON.stringify(await chat.events('message:sent'))).not.toContain('"1234"');
});

test('a call is refused, with the remedy, where it cannot work', async ({ chat }) => {
  await chat.start();
  await expect(chat.call('startCall')).rejects.toThrow('"enableCall"');
  await chat.start({ enableCall: true });
  await expect(chat.call('startCall')).rejects.toThrow('takes no calls');
  await expect(chat.button('Start a call')).toHaveCount(0);
});
