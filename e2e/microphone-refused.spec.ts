import config from './playwright.config';
import { expect, test } from './support/fixtures';
import { setUpPhone, STAND_INS } from './support/phone';

const { launchOptions } = config.use!;
const args = [
  ...launchOptions!.args!,
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream=deny',
];
test.use({ launchOptions: { ...launchOptions, args } });

test('a refused microphone leaves a clear message and a working text box', async ({ chat, bot }) => {
  await chat.start({ enableSpeech: true });
  for (let press = 0; press < 2; press += 1) {
    await chat.part('button-switch-voice').click();
    await expect(chat.part('notice')).toHaveText(/allow this site to use the microphone/);
  }
  await expect(chat.call('startVoiceRecording')).rejects.toThrow('allow this site');
  await chat.say('typed');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: 'typed' });
});

test('a call says so, mutes itself and goes on by keys', async ({ chat, server }) => {
  const speechRecogniser = { recognise: ({ capture }: any) => capture(() => {}) };
  const phone = await setUpPhone(
    { chat, server },
    ({ input }) => ({ output: { generic: [{ response_type: 'text', text: `Heard ${input.text}` }] } }),
    { ...STAND_INS, speechRecogniser },
  );
  await phone.dial();
  for (const key of '12') {
    await expect(phone.view.getByRole('status')).toHaveText(/allow this site to use the microphone/);
    await phone.press(key);
    await expect(chat.conversation).toContainText(`Heard ${key}`);
    await expect(chat.button('Mute microphone')).toHaveAttribute('aria-pressed', 'true');
    await chat.button('Mute microphone').click();
  }
});
