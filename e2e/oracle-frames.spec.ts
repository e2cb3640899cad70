import { ORACLE_RELEASE } from '../src/model/version';
import { expect, test, USER_ID, type Chat } from './support/fixtures';
import { expectClosed, expectHeard } from './support/oracle-link';

const sendFile = (chat: Chat, name: string) =>
  chat.page.evaluate(
    `Bots.sendAttachment(new File(['abc'], ${JSON.stringify(name)}, { type: 'application/pdf' }))`,
  );

test('sdkMetadata, threadId and deviceToken reach the server', async ({ chat, bot }) => {
  await chat.start({
    sdkMetadata: { app: 'shop' },
    threadId: 't1',
    deviceToken: 'device',
    deviceType: 'kiosk',
    initUserHiddenMessage: 'Hi',
  });
  expect(await bot.nextFrame()).toEqual({
    messagePayload: { type: 'text', text: 'Hi' },
    sdkMetadata: { version: ORACLE_RELEASE, app: 'shop' },
    threadId: 't1',
    userId: USER_ID,
  });
  expect(await bot.nextFrame()).toMatchObject({ state: { deviceToken: 'device', deviceType: 'kiosk' } });
});

test('frames that are no messages are ignored, and one without a source is shown', async ({ chat, bot }) => {
  await chat.start();
  for (const frame of [
    '<html>',
    '',
    null,
    [1],
    7,
    { state: { type: 'pong' } },
    { suggestions: 1 },
    { a: 1 },
  ]) {
    bot.sendFrame(frame);
  }
  bot.send('No source', { source: undefined });
  await expect(chat.botMessages).toHaveText([/No source/]);
  expect(bot.connections).toHaveLength(1);
});

test('useCreatedOnTimestamp dates a reply by the server', async ({ chat, bot }) => {
  await chat.start({ useCreatedOnTimestamp: true });
  bot.send('Old', { createdOn: '2020-02-03T04:05:06Z' });
  await expect(chat.conversation).toContainText('2020');
});

test('suggestions go to the question that asked for them', async ({ chat, bot, page }) => {
  await page.clock.install();
  await chat.start({ enableAutocomplete: true });
  const unanswered = expect(chat.call('getSuggestions', 'los')).rejects.toThrow('SuggestionsTimeout');
  await bot.nextFrame();
  await page.clock.fastForward(10_000);
  await unanswered;

  const both = page.evaluate(`Promise.all(['tea', 'mug'].map((query) => Bots.getSuggestions(query)))`);
  await expect.poll(() => bot.frames.length).toBe(3);
  bot.sendFrame({ suggestions: ['teapot', null] });
  bot.sendFrame({ suggestions: ['mugs'] });
  expect(await both).toEqual([['teapot'], ['mugs']]);
});

test("endChat finishes on the server's answer", async ({ chat, bot }) => {
  await chat.start();
  await expectHeard(chat, 'Goodbye');
  await chat.call('endChat');
  expect(bot.payloads).toEqual([{ type: 'closeSession' }]);
  expect(await chat.events('chatend')).toHaveLength(1);
  await expectClosed(chat);
});

test('a file name in any script arrives intact', async ({ chat, bot }) => {
  const name = '請求書 №3 (é) 100% "a".pdf';
  await chat.start({ userId: undefined });
  await sendFile(chat, name);
  expect(bot.uploads).toMatchObject([{ name, bytes: Buffer.from('abc') }]);
  expect(await bot.nextPayload()).toMatchObject({ attachment: { type: 'file', title: name } });
  expect(new Set(bot.requests.map(({ url }) => url.searchParams.get('userId'))).size).toBe(1);
});

test('a refused upload rejects with its reason, and sends no message', async ({ chat, bot }) => {
  await chat.start();
  const reasons = {
    413: 'UploadMaxSize',
    415: 'UploadBadFile',
    403: 'UploadUnauthorized',
    401: 'UploadNetworkFail',
  };
  for (const [status, code] of Object.entries(reasons)) {
    bot.refuse('upload', Number(status));
    await expect(sendFile(chat, 'a.pdf')).rejects.toThrow(code);
  }
  expect(bot.frames).toEqual([]);
});

test('cancelling an upload aborts its request', async ({ chat, page }) => {
  await chat.start();
  await page.route('**/attachments?*', () => undefined);
  const started = page.waitForRequest('**/attachments?*');
  const aborted = page.waitForEvent('requestfailed');
  const outcome = expect(sendFile(chat, 'a.pdf')).rejects.toThrow('UploadCancelled');
  await started;
  await chat.button('Cancel').click();
  await outcome;
  expect((await aborted).url()).toContain('/attachments');
});
