import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { readBody } from '../demo/server/http';
import { expect, file, test } from './support/fixtures';

let asked: { body: unknown; response: ServerResponse }[];

async function request(index: number) {
  await expect.poll(() => asked.length).toBeGreaterThan(index);
  return asked[index];
}

test.beforeEach(async ({ chat, page, server }) => {
  asked = [];
  server.mount(file('/backend.js', readFileSync('demo/examples/own-backend/backend.js')));
  server.mount({
    routes: {
      async 'POST /answer'({ request, response }) {
        asked.push({ body: JSON.parse(String(await readBody(request))), response });
      },
    },
  });
  await chat.load();
  await page.evaluate(`import('/backend.js').then(({ plainTextBackend }) =>
    new WebSDK({ backend: plainTextBackend('/answer'), openChatOnLoad: true }).connect())`);
  await chat.say('Hello');
});

test('the example streams an answer, even when a character is cut in two', async ({ chat }) => {
  const { body, response } = await request(0);
  expect(body).toEqual({ text: 'Hello' });
  const bytes = Buffer.from('**Hi** 你好');
  response.write(bytes.subarray(0, -1));
  await expect(chat.part('message-text').last()).toHaveText('Hi 你');
  response.end(bytes.subarray(-1));
  await expect(chat.part('message-text')).toHaveText(['Hello', 'Hi 你好']);
});

test('the example offers a retry after a failure, and can be stopped', async ({ chat, guard }) => {
  guard.allowNetworkErrors();
  (await request(0)).response.writeHead(500).end();
  await chat.button('Retry').click();
  const { response } = await request(1);
  response.write('Once upon');
  await expect(chat.lastMessage).toContainText('Once upon');
  await chat.button('Stop the answer').click();
  await expect.poll(() => response.closed).toBe(true);
  await expect(chat.button('Retry')).toHaveCount(0);
});
