import { test } from './support/fixtures';
import { asking, googleSettings, scripted, serveApp } from './support/google-actions';
import { expectShown, loadSamples, standInForOutsideMedia } from './support/samples';

for (const { name, message, mustShow } of loadSamples('google-actions')) {
  test(`Actions on Google: ${name}`, async ({ chat, server, guard }) => {
    guard.allowNetworkErrors();
    serveApp(server, scripted(message, asking(['Next turn'])));
    await chat.start(googleSettings(), standInForOutsideMedia(guard));
    await expectShown(chat.conversation, mustShow);
    // A sample with nothing to read must at least let the conversation go on.
    if (mustShow.length) return;
    await chat.say('Go on');
    await expectShown(chat.conversation, ['Next turn']);
  });
}
