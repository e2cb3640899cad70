import { startServer } from '../../demo/server/server';
import { expect, expectAccessible, test } from './fixtures';
import { Guard } from './guard';
import { toSource } from './to-source';

test('the guard notices each kind of fault, and stops a request to a server that it was not told of', async ({
  browser,
  chat,
  server,
}) => {
  let requestsReceived = 0;
  const stranger = await startServer([{ routes: { 'GET /*': () => void (requestsReceived += 1) } }]);
  await chat.load({ build: 'none' });
  const context = await browser.newContext();
  const guard = new Guard(server);
  await guard.watch(context);
  const page = await context.newPage();
  await page.goto('/host.html');

  await page.evaluate(() => {
    document.body.setAttribute('style', 'color: red');
    setTimeout(() => (document.body.innerHTML = 'markup'));
    setTimeout(() => {
      throw new Error('thrown');
    });
  });
  for (const fault of [/inline style/, /TrustedHTML/, /Uncaught Error: thrown/]) {
    await expect.poll(() => guard.faults()).toContainEqual(expect.stringMatching(fault));
  }

  await expect(page.goto(stranger.origin)).rejects.toThrow();
  expect(guard.faults()).toContain(`Outside request to ${stranger.origin}/`);
  expect(requestsReceived).toBe(0);
  await context.close();
  await stranger.close();
});

test('axe runs under the strict policy, and can fail', async ({ chat, page }) => {
  await chat.load({ build: 'none', html: '<p id="good">Text</p><p id="bad"><button></button></p>' });
  await expectAccessible(page, { selector: '#good' });
  await expect(expectAccessible(page, { selector: '#bad' })).rejects.toThrow(/button-name/);
});

test('functions of every form reach the page', async ({ chat, page }) => {
  await chat.load({ build: 'none' });
  const functions = {
    arrow: (): number => 1,
    method(): number {
      return 2;
    },
    async later(): Promise<number> {
      return await Promise.resolve(3);
    },
  };
  const results = await page.evaluate(`Promise.all(Object.values(${toSource(functions)}).map((f) => f()))`);
  expect(results).toEqual([1, 2, 3]);
});
