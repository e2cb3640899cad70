import config from './playwright.config';
import { expect, test } from './support/fixtures';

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
