import { calls, finishes, result, says } from '../demo/server/ag-ui/events';
import { agUiService } from '../demo/server/ag-ui/service';
import { shopAgent } from '../demo/server/ag-ui/shop-agent';
import { HANG, test } from './support/ag-ui';
import { expect, expectAccessible } from './support/fixtures';

const contents = (input) => input.messages.map(({ content }) => content);

test('an answer streams with its reasoning, steps and tools, and outlasts a reload', async ({
  agent,
  chat,
  page,
}) => {
  const context = [{ description: 'Page', value: 'Mugs' }];
  await agent.start({ context, forwardedProps: { plan: 'free' } }, { enableLocalConversationHistory: true });
  agent.plays(
    says('Stock first.', 'REASONING'),
    { type: 'STEP_STARTED', stepName: 'Searching' },
    calls('c', 'check_stock', { item: 'mug' }),
    result('c', '3'),
    { type: 'STEP_FINISHED', stepName: 'Searching' },
    { type: 'CUSTOM', name: 'seen', value: 7 },
    says('We have **three**.'),
    finishes(),
  );
  await chat.say('Any mugs?');
  await expect(chat.botMessages).toContainText(['Reasoning', 'Searching', 'check_stock', 'We have three.']);
  await expect(chat.part('activity-done')).toHaveCount(3);
  await expect(chat.botMessages.getByText('Stock first.')).toBeHidden();
  await expect(chat.typingCue).toHaveCount(0);
  expect(agent.inputs).toMatchObject([
    { protocolVersion: '1.0', context, forwardedProps: { plan: 'free' }, state: {} },
  ]);
  expect(await page.evaluate('recordedEvents.map(({ detail }) => detail?.messagePayload)')).toContainEqual({
    type: 'outboundEvent',
    eventType: 'seen',
    eventData: 7,
  });
  await expectAccessible(page);

  await chat.reload();
  await chat.say('Good');
  const second = await agent.input(1);
  expect(second.threadId).toBe(agent.inputs[0].threadId);
  expect(contents(second)).toEqual([
    'Any mugs?',
    'Stock first.',
    undefined,
    '3',
    'We have **three**.',
    'Good',
  ]);
  await chat.call('restartChat');
  await chat.say('Anew');
  expect(contents(await agent.input(2))).toEqual(['Anew']);
});

test('stop leaves the run, keeps the text and drops the unfinished call', async ({ agent, chat }) => {
  await agent.start();
  agent.plays(says('Once upon').slice(0, -1), calls('c', 'slow', {})[0], HANG);
  await chat.say('A story');
  await expect(chat.lastMessage).toContainText('slow');
  await chat.button('Stop the answer').click();
  await expect.poll(() => agent.abandoned).toBe(1);
  await expect(chat.part('activity-running')).toHaveCount(0);
  await chat.say('Shorter');
  expect(contents(await agent.input(1))).toEqual(['A story', 'Once upon', 'Shorter']);
});

for (const [name, ending] of [
  ['a run error', [{ type: 'RUN_ERROR', message: 'Jammed' }]],
  ['a cut stream', []],
] as const) {
  test(`${name} offers a retry, which starts from the same messages and state`, async ({ agent, chat }) => {
    await agent.start({ state: { count: 0 } });
    agent.plays({ type: 'STATE_SNAPSHOT', snapshot: { count: 1 } }, says('Half an').slice(0, -1), ...ending);
    agent.plays(says('Whole'), finishes());
    await chat.say('Hello');
    await expect(chat.lastMessage).toContainText(/Half an.*cut short/s);
    await chat.button('Retry').click();
    await expect(chat.lastMessage).toContainText('Whole');
    expect(agent.inputs[1]).toMatchObject({ messages: [{ content: 'Hello' }], state: { count: 0 } });
  });
}

test('the page’s tools run once, even when the run after them is retried', async ({ agent, chat, page }) => {
  const tools = [
    {
      name: 'mark',
      description: 'Marks the title',
      run: ({ sign }) => ({ title: (document.title += sign) }),
    },
    { name: 'broken', description: 'Fails', run: () => Promise.reject(new Error('No ink')) },
  ];
  await agent.start({ tools });
  agent.plays(calls('a', 'mark', { sign: '!' }), calls('b', 'broken', {}), finishes());
  agent.plays({ type: 'RUN_ERROR', message: 'Jammed' });
  await chat.say('Go');
  await chat.button('Retry').click();
  const { messages } = await agent.input(2);
  expect(agent.inputs[0].tools).toMatchObject([{ name: 'mark' }, { name: 'broken' }]);
  expect(messages).toEqual(agent.inputs[1].messages);
  expect(messages.filter(({ role }) => role === 'tool')).toMatchObject([
    { toolCallId: 'a', content: '{"title":"Host page!"}' },
    { toolCallId: 'b', error: 'No ink' },
  ]);
  await expect(page).toHaveTitle('Host page!');
  await expect(chat.part('activity-failed')).toHaveCount(1);
});

test('an agent that calls tools without end is cut off', async ({ agent, chat }) => {
  await agent.start({ tools: [{ name: 'again', description: '', run: () => 'ok' }] });
  for (let round = 0; round < 12; round++) agent.plays(calls(`c${round}`, 'again', {}), finishes());
  await chat.say('Go');
  await expect(chat.button('Retry')).toBeVisible();
  expect(agent.inputs).toHaveLength(10);
});

test('state is shared both ways, and a patch that fails changes nothing', async ({ agent, chat, guard }) => {
  await agent.start({ state: { basket: [] } });
  const patch = (path: string) => ({ type: 'STATE_DELTA', delta: [{ op: 'add', path, value: 'mug' }] });
  agent.plays(patch('/basket/-'), patch('/no/such'), says('Added'), finishes());
  await chat.call('setContext', { currency: 'EUR' });
  await chat.say('Add');
  await expect(chat.lastMessage).toContainText('Added');
  expect(agent.inputs[0].state).toEqual({ basket: [], currency: 'EUR' });
  expect(await chat.call('getContext')).toEqual({ basket: ['mug'], currency: 'EUR' });
  expect(guard.warnings.join()).toContain('JSON Patch');
});

test('interrupts are asked one by one, and answered in one run', async ({ agent, chat, page }) => {
  await agent.start();
  const responseSchema = { type: 'object', properties: { bags: { type: 'integer', title: 'Bags' } } };
  agent.plays(
    calls('c', 'order', {}),
    finishes(
      { id: 'sure', reason: 'confirmation', message: 'Gift wrap?' },
      { id: 'many', reason: 'input_required', message: 'How many?', responseSchema },
      { id: 'call', reason: 'tool_call', toolCallId: 'c', message: 'Order now?' },
    ),
  );
  agent.plays(result('c', 'ok'), says('Ordered'), finishes());
  await chat.say('Order');
  await chat.button('No').click();
  await page.getByLabel('Bags').fill('2');
  await expectAccessible(page);
  await chat.button('Submit').click();
  await expect(chat.lastMessage).toContainText('Order now?');
  await chat.button('Yes').last().click();
  expect((await agent.input(1)).resume).toEqual([
    { interruptId: 'sure', status: 'resolved', payload: false },
    { interruptId: 'many', status: 'resolved', payload: { bags: 2 } },
    { interruptId: 'call', status: 'resolved', payload: { approved: true } },
  ]);
  await expect(chat.part('activity-done')).toHaveCount(1);
});

test('writing something else cancels an interrupt, and a late answer is not sent', async ({
  agent,
  chat,
  page,
}) => {
  await agent.start();
  const expiresAt = new Date(Date.now() + 3_600_000);
  agent.plays(
    calls('c', 'order', {}),
    finishes({ id: 'first', reason: 'tool_call', toolCallId: 'c', message: 'First?' }),
  );
  agent.plays(
    finishes({ id: 'late', reason: 'confirmation', message: 'Second?', expiresAt: expiresAt.toISOString() }),
  );
  await chat.say('Go');
  await expect(chat.lastMessage).toContainText('First?');
  await chat.say('Something else');
  await expect(chat.lastMessage).toContainText('Second?');
  expect(agent.inputs[1].resume).toEqual([{ interruptId: 'first', status: 'cancelled' }]);
  await expect(chat.part('activity-failed')).toHaveCount(1);
  await page.clock.setFixedTime(expiresAt);
  await chat.button('Yes').last().click();
  await expect(chat.lastMessage).toContainText('no longer open');
  await chat.say('Again');
  expect(await agent.input(2)).not.toHaveProperty('resume');
});

test('a file travels inline and is not stored, or goes by the page’s upload', async ({ agent, page }) => {
  const send = `Bots.sendAttachment(new File(['Grüße'], 'a.txt', { type: 'text/plain' }))`;
  const value = Buffer.from('Grüße').toString('base64');
  await agent.start({}, { enableLocalConversationHistory: true });
  await page.evaluate(send);
  expect(contents(await agent.input(0))).toEqual([
    [{ type: 'document', source: { type: 'data', value, mimeType: 'text/plain' } }],
  ]);
  await expect.poll(() => page.evaluate('JSON.stringify(localStorage)')).toContain('not kept');
  expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain(value);

  await agent.start({ upload: async ({ name }) => `/files/${name}` });
  await page.evaluate(send);
  expect(contents(await agent.input(1))).toMatchObject([
    [{ source: { type: 'url', value: '/files/a.txt' } }],
  ]);
});

test('the demo agent leads through its menu', async ({ agent, chat, server }) => {
  server.mount(agUiService(shopAgent(0)));
  await agent.start({ tools: [{ name: 'read_title', description: '', run: () => document.title }] });
  for (const [question, answer] of [
    ['Hi', 'Try one of these'],
    ['Recommend a coffee', '14 bags'],
    ['Add it to my basket', 'basket: 1'],
    ['What page is this?', 'Host page'],
    ['Deliver it', 'Street and number'],
    ['Cancel my order', 'latest order?'],
  ]) {
    await chat.say(question);
    await expect(chat.lastMessage).toContainText(answer);
  }
  await chat.button('Yes').click();
  await expect(chat.lastMessage).toContainText('is cancelled');
});

test('an interrupt that has expired when it comes is not met with silence', async ({ agent, chat }) => {
  await agent.start();
  agent.plays(finishes({ id: 'old', reason: 'confirmation', expiresAt: '2001-01-01T00:00:00Z' }));
  await chat.say('Go');
  await expect(chat.lastMessage).toContainText('no longer open');
});
