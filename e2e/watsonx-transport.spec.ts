import type { ServerResponse } from 'node:http';
import { expect, USER_ID } from './support/fixtures';
import { test, text, type ScriptedAssistant } from './support/watsonx';

const VERSION = '?version=2024-08-25';
const SKIP_INPUT = { global: { system: { skip_user_input: true } } };
const variables = (values: object) => ({ skills: { 'actions skill': { skill_variables: values } } });
const textsHeard = (assistant: ScriptedAssistant) => assistant.heard.map((input) => input.text);
const event = (data: object) => `data: ${JSON.stringify(data)}\n\n`;
const piece = (words: string) => event({ partial_item: { text: words, streaming_metadata: { id: 1 } } });

/** Gives the response to the next message, as an open event stream that the test writes. */
function nextStream(assistant: ScriptedAssistant): Promise<ServerResponse> {
  return new Promise((resolve) =>
    assistant.override(({ response }) =>
      resolve(response.writeHead(200, { 'Content-Type': 'text/event-stream' })),
    ),
  );
}

test('the assistant speaks first, and the page gets the same events as on any back end', async ({
  chat,
  assistant,
}) => {
  assistant.willSay(text('Welcome'));
  await assistant.start();
  await expect(chat.messages).toContainText(['Welcome']);
  await expect(chat.typingCue).toBeHidden();
  expect(assistant.messages[0].body).toEqual({
    input: { text: '', options: { return_context: true } },
    user_id: USER_ID,
  });
  expect(await chat.events('message:received')).toMatchObject([
    {
      source: 'BOT',
      messagePayload: { type: 'text', text: 'Welcome' },
      raw: { output: { generic: [text('Welcome')] } },
    },
  ]);
});

test('works headless', async ({ chat, assistant }) => {
  assistant.willSay(text('Welcome'));
  assistant.willSay(text('Heard'));
  await assistant.start({}, { enableHeadless: true });
  await chat.call('sendMessage', 'Hello');
  await expect
    .poll(() => chat.events('message:received'))
    .toMatchObject([{ messagePayload: { text: 'Welcome' } }, { messagePayload: { text: 'Heard' } }]);
  await expect(chat.wrapper).toHaveCount(0);
});

test('one id gives the short path, and ending the chat deletes the session', async ({ chat, assistant }) => {
  await assistant.start({ assistantId: undefined });
  const [id] = assistant.service.sessions.keys();
  await chat.call('endChat');
  await expect
    .poll(() => assistant.requests.map(({ method, path }) => `${method} ${path}`))
    .toEqual([
      `POST /v2/assistants/live/sessions${VERSION}`,
      `POST /v2/assistants/live/sessions/${id}/message${VERSION}`,
      `DELETE /v2/assistants/live/sessions/${id}${VERSION}`,
    ]);
});

for (const stateless of [false, true]) {
  const mode = stateless ? 'stateless' : 'stateful';

  test(`${mode}: the page reads and sets context variables`, async ({ chat, assistant }) => {
    assistant.willAnswer({ output: { generic: [text('Hi')] }, context: variables({ tier: 'gold' }) });
    await assistant.start({ stateless, context: { plan: 'basic' } });
    await expect(chat.lastMessage).toContainText('Hi');
    expect(await chat.call('getContext')).toMatchObject(variables({ plan: 'basic', tier: 'gold' }));
    expect(await chat.events('context:changed')).toMatchObject([variables({ tier: 'gold' })]);

    await chat.call('setContext', { basket: 3 });
    await chat.call('updateUser', { profile: { languageTag: 'de-AT', firstName: 'Ann' } });
    await chat.say('Next');
    await expect.poll(() => assistant.messages).toHaveLength(2);
    const { context } = assistant.messages[1].body;
    expect(context).toMatchObject({
      ...variables({ basket: 3, firstName: 'Ann' }),
      global: { system: { locale: 'de-de' } },
    });
    expect(JSON.stringify(context).includes('gold'), 'the whole context travels').toBe(stateless);
  });

  test(`${mode}: a reload goes on as the same user, with no second greeting`, async ({ chat, assistant }) => {
    assistant.willSay(text('Welcome'));
    await assistant.start({ stateless }, { userId: undefined, enableLocalConversationHistory: true });
    await expect(chat.lastMessage).toContainText('Welcome');
    await chat.reload();
    assistant.willSay(text('Still here'));
    await chat.say('Back');

    await expect(chat.messages).toContainText(['Welcome', 'Back', 'Still here']);
    expect(textsHeard(assistant)).toEqual(['', 'Back']);
    const [first, second] = assistant.messages;
    expect([second.path, second.body.user_id]).toEqual([first.path, first.body.user_id]);
    expect(await chat.call('getContext')).toMatchObject({ global: { system: { turn_count: 2 } } });
  });
}

test('an expired session is renewed with its variables, and the message is heard once', async ({
  chat,
  assistant,
  guard,
}) => {
  guard.allowNetworkErrors();
  assistant.willAnswer({ output: { generic: [text('Hi')] }, context: variables({ tier: 'gold' }) });
  await assistant.start();
  await expect(chat.lastMessage).toContainText('Hi');
  assistant.service.sessions.clear();
  assistant.willSay(text('Heard'));
  await chat.say('Late');

  await expect(chat.lastMessage).toContainText('Heard');
  expect(textsHeard(assistant)).toEqual(['', 'Late']);
  expect([...assistant.service.sessions.values()]).toMatchObject([{ context: variables({ tier: 'gold' }) }]);
});

test('a 401 gets one fresh token, and no more', async ({ chat, assistant }) => {
  const headers = ({ refresh }: { refresh: boolean }) => ({
    Authorization: refresh ? 'Bearer new' : 'Bearer old',
  });
  assistant.willFail(401);
  assistant.willSay(text('Welcome'));
  await assistant.start({ headers });
  await expect(chat.lastMessage).toContainText('Welcome');
  expect(assistant.messages.map((request) => request.headers.authorization)).toEqual([
    'Bearer old',
    'Bearer new',
  ]);

  assistant.willFail(401);
  assistant.willFail(401);
  await chat.say('Again');
  await expect(chat.button(/retry|try again/i)).toBeVisible();
  expect(assistant.messages).toHaveLength(4);
});

test('a 429 waits for as long as the server asks', async ({ chat, assistant, page }) => {
  await page.clock.install();
  assistant.willFail(429, 'Rate limit exceeded', { 'Retry-After': '30' });
  assistant.willSay(text('Welcome'));
  await assistant.start();
  await page.clock.runFor(5000);
  expect(assistant.messages).toHaveLength(1);
  await expect(async () => {
    await page.clock.fastForward(30_000);
    await expect(chat.lastMessage).toContainText('Welcome', { timeout: 2000 });
  }).toPass();
});

for (const [name, status, body] of [
  ['a 500', 500, '{"error":"Broken","code":500}'],
  ['a 404 that is not about the session', 404, '{"error":"Resource not found"}'],
  ['a page of HTML', 200, '<!doctype html>'],
] as const) {
  test(`${name} is shown with a retry, for the greeting and for a message`, async ({ chat, assistant }) => {
    const retry = chat.button(/retry|try again/i);
    assistant.willFail(status, body);
    assistant.willSay(text('Welcome'));
    await assistant.start();
    await retry.click();
    await expect(chat.lastMessage).toContainText('Welcome');

    assistant.willFail(status, body);
    assistant.willSay(text('Heard'));
    await chat.say('Hello');
    await retry.click();
    await expect(chat.messages).toContainText(['Welcome', 'Hello', 'Heard']);
    expect(textsHeard(assistant)).toEqual(['', 'Hello']);
    expect(assistant.service.sessions.size).toBe(1);
  });
}

test('skip_user_input goes on unasked, and a retry there does not repeat the visitor', async ({
  chat,
  assistant,
}) => {
  await assistant.start();
  assistant.override();
  assistant.willAnswer({ output: { generic: [text('Paying')] }, context: SKIP_INPUT });
  assistant.willFail(500);
  assistant.willSay(text('Paid'));
  await chat.say('Pay');
  await chat.button(/retry|try again/i).click();
  await expect(chat.messages).toContainText(['Pay', 'Paying', 'Paid']);
  expect(textsHeard(assistant)).toEqual(['', 'Pay', '']);
});

test('an assistant that never stops skipping is stopped', async ({ assistant, guard }) => {
  for (let turn = 0; turn < 20; turn++) assistant.willAnswer({ output: {}, context: SKIP_INPUT });
  await assistant.start();
  await expect.poll(() => guard.warnings.join()).toContain('skip_user_input');
  expect(assistant.heard).toHaveLength(11);
});

test("a client action's result, or its failure, goes back in its variable", async ({ chat, assistant }) => {
  const action = (name: string) => ({
    name,
    type: 'client',
    parameters: { n: 21 },
    result_variable: `context.${name}`,
  });
  assistant.willAnswer({ output: { actions: [action('double'), action('broken')] } });
  assistant.willSay(text('Thanks'));
  await assistant.start({
    actions: { double: ({ n }: { n: number }) => n * 2, broken: () => Promise.reject(new Error('No')) },
  });
  await expect(chat.lastMessage).toContainText('Thanks');
  expect(assistant.messages[1].body).toMatchObject({
    input: { text: '' },
    context: variables({ double: 42, broken: { error: 'No' } }),
  });
});

test('a stream shows as it comes, byte by byte, and its final response takes its place', async ({
  chat,
  assistant,
}) => {
  const opening = nextStream(assistant);
  await assistant.start({ stream: true });
  const stream = await opening;
  for (const byte of Buffer.from(`: keep-alive\n\ndata: nonsense\n\n${piece('Grüße ')}${piece('你好 🙂')}`)) {
    await new Promise((resolve) => stream.write(Buffer.of(byte), resolve));
  }
  await expect(chat.lastMessage).toContainText('Grüße 你好 🙂');

  stream.end(event({ final_response: { output: { generic: [text('Mended'), text('More')] } } }));
  await expect(chat.part('message-text')).toHaveText(['Mended', 'More']);
});

test('in a stream too, a pause holds back what follows', async ({ chat, assistant }) => {
  const generic = [text('First'), { response_type: 'pause', time: 60_000, typing: true }, text('Second')];
  const items = generic.map((item, id) => event({ complete_item: { ...item, streaming_metadata: { id } } }));
  const opening = nextStream(assistant);
  await assistant.start({ stream: true });
  (await opening).end(items.join('') + event({ final_response: { output: { generic } } }));
  await expect.poll(() => chat.events('message:received')).not.toEqual([]);
  await expect(chat.typingCue).toBeVisible();
  await expect(chat.part('message-text')).toHaveText(['First']);
});

test('a stream that is cut keeps its text and offers a retry', async ({ chat, assistant }) => {
  await assistant.start({ stream: true });
  const answering = nextStream(assistant);
  await chat.say('Tell me');
  (await answering).end(piece('Half of'));
  assistant.willSay(text('All of it'));
  await chat.button(/retry|try again/i).click();
  await expect(chat.botMessages).toContainText(['Half of', 'All of it']);
});

test('line breaks are mended, and a text that is too long stays in the box', async ({ chat, assistant }) => {
  await assistant.start();
  await chat.say('one\ntwo\tthree');
  await expect.poll(() => textsHeard(assistant)).toEqual(['', 'one two three']);

  await chat.say('a'.repeat(2049));
  await expect(chat.wrapper).toContainText(/2,?048/);
  await expect(chat.input).toHaveValue('a'.repeat(2049));
  expect(assistant.messages).toHaveLength(2);
});

test('an API key in the page is warned about and never sent', async ({ assistant, guard }) => {
  await assistant.start({ apikey: 'hunter2' });
  expect(guard.warnings.join()).toContain('API key');
  expect(JSON.stringify([assistant.requests, guard.warnings])).not.toContain('hunter2');
});

test('a variable is replaced whole, and one set during a turn travels alone with the next', async ({
  chat,
  assistant,
}) => {
  const opening = nextStream(assistant);
  await assistant.start({ stream: true, context: { plan: 'basic', basket: { mug: 1 } } });
  await chat.call('setContext', { basket: { jug: 2 } });
  (await opening).end(event({ final_response: { output: {}, context: variables({ plan: 'gold' }) } }));
  await chat.say('Next');
  await expect.poll(() => assistant.messages).toHaveLength(2);
  expect(assistant.messages[1].body).toHaveProperty(
    ['context', 'skills', 'actions skill', 'skill_variables'],
    { basket: { jug: 2 } },
  );
});

test('a renewed session gets its variables even when its first message fails', async ({
  chat,
  assistant,
}) => {
  assistant.willAnswer({ output: { generic: [text('Hi')] }, context: variables({ tier: 'gold' }) });
  await assistant.start();
  await expect(chat.lastMessage).toContainText('Hi');
  assistant.willFail(404, '{"error":"Invalid Session"}');
  assistant.willFail(500);
  await chat.say('Late');
  await chat.button('Retry').click();
  await expect.poll(() => assistant.messages).toHaveLength(4);
  expect(assistant.messages[3].body.context).toMatchObject(variables({ tier: 'gold' }));
});

test('starting again drops the rest of the old reply, and the reply that is awaited', async ({
  chat,
  assistant,
}) => {
  assistant.willSay(text('Old'), { response_type: 'pause', time: 60_000 }, text('Older'));
  await assistant.start();
  await expect(chat.lastMessage).toContainText('Old');
  assistant.override(() => undefined);
  await chat.call('restartChat');
  await expect.poll(() => assistant.messages).toHaveLength(2);
  assistant.willSay(text('New'));
  await chat.call('restartChat');
  await expect(chat.part('message-text')).toHaveText(['Old', 'New']);
  await expect(chat.button('Retry')).toHaveCount(0);
});

test('a message from the page after end_session starts a new session', async ({ chat, assistant }) => {
  assistant.willSay({ response_type: 'end_session' });
  await assistant.start({ context: { plan: 'basic' } });
  await expect(chat.button('Start again')).toBeVisible();
  await chat.call('sendMessage', 'One more thing');
  await expect(chat.input).toBeVisible();
  await expect.poll(() => assistant.messages).toHaveLength(2);
  expect(assistant.messages[1].path).not.toBe(assistant.messages[0].path);
  expect(assistant.messages[1].body.context).toMatchObject(variables({ plan: 'basic' }));
});

test('the final response decides the order, and ends the turn though the stream stays open', async ({
  chat,
  assistant,
}) => {
  const opening = nextStream(assistant);
  await assistant.start({ stream: true });
  const stream = await opening;
  stream.write(piece('Second'));
  await expect(chat.lastMessage).toContainText('Second');
  const generic = [{ response_type: 'option', title: 'First', options: [] }, text('Second')];
  stream.write(event({ final_response: { output: { generic } } }));
  await expect(chat.part('message-text')).toHaveText(['First', 'Second']);
  await chat.say('Next');
  await expect.poll(() => textsHeard(assistant)).toEqual(['Next']);
  await expect.poll(() => stream.closed).toBe(true);
});

test('a client action that never answers does not hold up the next conversation', async ({
  chat,
  assistant,
}) => {
  assistant.willAnswer({
    output: { generic: [text('Old')], actions: [{ name: 'wait', result_variable: 'late' }] },
  });
  assistant.willSay(text('New'));
  await assistant.start({ actions: { wait: () => new Promise(() => undefined) } });
  await expect(chat.lastMessage).toContainText('Old');
  await chat.call('restartChat');
  await expect(chat.lastMessage).toContainText('New');
  expect(assistant.messages[1].body).not.toHaveProperty('context');
});

test('the query of the address goes with each request', async ({ assistant }) => {
  await assistant.start({ url: `${assistant.url}/?code=a%2Bb&version=2021-11-27#top` });
  const query = '?code=a%2Bb&version=2021-11-27';
  expect(assistant.requests.map(({ path }) => path.split('/').pop())).toEqual([
    `sessions${query}`,
    `message${query}`,
  ]);
});

test('a reload during a pause keeps the rest of the reply, and does not doubt the message', async ({
  chat,
  assistant,
}) => {
  const pause = { response_type: 'pause', time: 60_000 };
  assistant.willSay(text('Welcome'));
  assistant.willSay(text('Ordered'), pause, text('It ships today'), pause, text('Anything else?'));
  await assistant.start({}, { enableLocalConversationHistory: true });
  await expect(chat.lastMessage).toContainText('Welcome');
  await chat.say('Order it');
  await expect(chat.lastMessage).toContainText('Ordered');
  await chat.reload();
  await expect(chat.botMessages).toContainText(['Welcome', 'Ordered', 'It ships today', 'Anything else?']);
  await expect(chat.part('delivery')).toHaveCount(0);
  expect(textsHeard(assistant)).toEqual(['', 'Order it']);
});
