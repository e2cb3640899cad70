import { sendJson } from '../demo/server/http';
import { expectAccessible } from './support/fixtures';
import { expectShown, loadSamples, standInForOutsideMedia } from './support/samples';
import { test, text } from './support/watsonx';

for (const { name, message, mustShow } of loadSamples('watsonx')) {
  test(`shows ${name}`, async ({ chat, assistant, guard }) => {
    // As it stands: some samples are older than the API that the service speaks.
    assistant.override(({ response }) => sendJson(response, message));
    await assistant.start({}, {}, standInForOutsideMedia(guard));
    await expectShown(chat.conversation, mustShow);

    // Some samples show nothing. For them, what counts is that the conversation goes on.
    assistant.willSay(text('And the next message'));
    if (name.startsWith('end-session')) await chat.button(/new conversation|start again/i).click();
    else await chat.say('Go on');
    await expectShown(chat.conversation, ['And the next message']);
    await expectAccessible(chat.page);
  });
}
