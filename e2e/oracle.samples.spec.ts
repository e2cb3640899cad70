import { expect, expectAccessible, test } from './support/fixtures';
import { expectShown, loadSamples, standInForOutsideMedia } from './support/samples';

const fromBots = loadSamples('oracle/messages').filter(({ name }) => !name.startsWith('user-'));

for (const { name, message, mustShow } of fromBots) {
  test(`shows ${name}`, async ({ chat, bot, guard }) => {
    await chat.start({}, standInForOutsideMedia(guard));
    bot.send(message.messagePayload, message);
    // Some samples show nothing. For them, what counts is that the conversation goes on.
    bot.send('And the next message');

    await expectShown(chat.conversation, [...mustShow, 'And the next message']);
    expect(await chat.events('message:received')).toMatchObject([message, {}]);
    await expectAccessible(chat.page);
  });
}
