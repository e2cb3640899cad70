/** What the HTTP back ends share, shown on watsonx. */
import { expect } from './support/fixtures';
import { IDS, test, text } from './support/watsonx';

for (const status of [200, 500]) {
  test(`a ${status} whose body stalls is given up on, with a retry`, async ({ chat, assistant, page }) => {
    await page.clock.install();
    assistant.override(
      ({ response }) =>
        void response.writeHead(status, { 'Content-Type': 'application/json' }).write('{"output":'),
    );
    assistant.willSay(text('Welcome'));
    await Promise.all([page.waitForResponse(/\/message/), assistant.start()]);
    await expect(async () => {
      await page.clock.fastForward(60_000);
      await expect(chat.button(/retry|try again/i)).toBeVisible({ timeout: 1000 });
    }).toPass();
    await chat.button(/retry|try again/i).click();
    await expect(chat.lastMessage).toContainText('Welcome');
  });
}

test('a Retry-After may be a date', async ({ chat, assistant, page }) => {
  await page.clock.install({ time: '2027-03-01T12:00:00Z' });
  assistant.willFail(429, '', { 'Retry-After': 'Mon, 01 Mar 2027 13:00:00 GMT' });
  assistant.willSay(text('Welcome'));
  await Promise.all([page.waitForResponse(/\/message/), assistant.start()]);
  await page.clock.runFor(5000);
  expect(assistant.messages).toHaveLength(1);
  await expect(async () => {
    await page.clock.fastForward(30_000);
    await expect(chat.lastMessage).toContainText('Welcome', { timeout: 2000 });
  }).toPass();
});

test('headers may be a Headers object', async ({ assistant }) => {
  await assistant.start({ headers: () => new Headers({ Authorization: 'Bearer abc' }) });
  expect(assistant.messages[0].headers.authorization).toBe('Bearer abc');
});

for (const [name, headers] of [
  ['throws', () => Promise.reject(new Error('Signed out'))],
  ['gives an invalid value', () => ({ Authorization: 'Bearer a\nb' })],
  ['never answers', () => new Promise(() => undefined)],
] as const) {
  test(`a headers function that ${name} leads to a retry`, async ({ chat, assistant, page }) => {
    await page.clock.install();
    await chat.start({ backend: { type: 'watsonx', url: assistant.url, ...IDS, headers } });
    await expect(async () => {
      await page.clock.fastForward(60_000);
      await expect(chat.button(/retry|try again/i)).toBeVisible({ timeout: 1000 });
    }).toPass();
    expect(assistant.requests).toEqual([]);
  });
}

test('a failure reaches the console and a headless page, without the rest of the body', async ({
  chat,
  assistant,
  guard,
}) => {
  await assistant.start({}, { enableHeadless: true });
  assistant.willFail(404, JSON.stringify({ error: 'Resource not found', input: 'My words' }));
  await chat.call('sendMessage', 'My words');
  const reason = 'ServerError: The server answered 404. Resource not found';
  await expect
    .poll(() => chat.events('message:failed'))
    .toMatchObject([{ message: { messagePayload: { text: 'My words' } }, code: 'ServerError', reason }]);
  expect(guard.warnings).toEqual([`[WebSDK] A message failed. ${reason}`]);
});

test('a message whose answer never starts may have arrived, and is not called unsent', async ({
  chat,
  assistant,
  page,
}) => {
  await page.clock.install();
  assistant.willSay(text('Welcome'));
  await assistant.start();
  await expect(chat.lastMessage).toContainText('Welcome');
  assistant.override(() => undefined);
  await chat.say('Pay the bill');
  await expect.poll(() => assistant.messages).toHaveLength(2);
  await page.clock.fastForward(60_000);
  await expect(chat.part('delivery')).toContainText('may not have arrived');
});
