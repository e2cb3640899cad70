import { expect, test } from './support/fixtures';
import { setUpPhone, STAND_INS } from './support/phone';
import { expectShown, loadSamples, standInForOutsideMedia } from './support/samples';

for (const { name, message, mustShow } of loadSamples('voice-gateway')) {
  test(`a call shows ${name}`, async ({ chat, server, guard }) => {
    const answers: any[] = [message];
    const next = { output: { text: ['And the next message'] } };
    const options = standInForOutsideMedia(guard);
    const phone = await setUpPhone({ chat, server }, () => answers.shift() ?? next, STAND_INS, options);
    await phone.dial();
    await expectShown(chat.conversation, mustShow);

    // Some samples show nothing. What counts for all is that the call goes on, or ends as they ask.
    if (/hangup/.test(name)) await expect.poll(() => chat.events('call:end')).toEqual(['bot']);
    else if (/transfer/.test(name)) await expectShown(chat.conversation, ['Call +18889990000']);
    else {
      await chat.call('sendMessage', 'Go on');
      await expectShown(chat.conversation, ['And the next message']);
    }
    expect(guard.warnings.join()).not.toMatch(/unknown|REPLACED|failed/);
  });
}
