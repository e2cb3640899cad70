import { test } from './support/dialox';
import { expectAccessible } from './support/fixtures';
import { expectShown, loadSamples, standInForOutsideMedia } from './support/samples';

for (const { name, message, mustShow } of loadSamples('dialox')) {
  test(`shows DialoX's ${name}`, async ({ chat, dialox, guard }) => {
    // What a visitor said reaches the widget only as history.
    const isVisitors = name.startsWith('user-');
    if (isVisitors) dialox.onJoin = (conversation) => conversation.say(message);
    await dialox.start({}, standInForOutsideMedia(guard));
    if (!isVisitors) dialox.conversation.say(message);
    await expectShown(chat.conversation, mustShow);

    dialox.say('text', { message: 'And the next message' });
    await expectShown(chat.conversation, ['And the next message']);
    await expectAccessible(chat.page);
  });
}
