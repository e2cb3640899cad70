import { expect, expectAccessible } from './support/fixtures';
import { test, text, type ScriptedAssistant } from './support/watsonx';

const choice = (label: string, input: object = { text: label }) => ({ label, value: { input } });
const button = (button_type: string, label: string, more = {}) => ({
  response_type: 'button',
  button_type,
  label,
  ...more,
});

async function expectHeard(assistant: ScriptedAssistant, input: object): Promise<void> {
  await expect.poll(() => assistant.heard.at(-1)).toEqual({ ...input, options: { return_context: true } });
}

test('options and suggestions send their whole input, and show their label', async ({ chat, assistant }) => {
  const order = { text: 'order', intents: [{ intent: 'buy', confidence: 1 }] };
  const suggested = { text: 'hours', suggestion_id: 's1' };
  assistant.willSay({ response_type: 'option', title: 'Pick', options: [choice('Buy', order)] });
  assistant.willSay({
    response_type: 'suggestion',
    title: 'Did you mean',
    suggestions: [choice('Opening hours', suggested)],
  });
  await assistant.start();
  await chat.button('Buy').click();
  await expectHeard(assistant, order);
  await chat.button('Opening hours').click();
  await expectHeard(assistant, suggested);
  await expect(chat.userMessages).toContainText(['Buy', 'Opening hours']);
});

test('five options are a dropdown', async ({ chat, assistant, page }) => {
  assistant.willSay({
    response_type: 'option',
    title: 'Size',
    options: ['XS', 'S', 'M', 'L', 'XL'].map((size) => choice(size)),
  });
  await assistant.start();
  await chat.lastMessage.getByRole('combobox').selectOption({ label: 'L' });
  await expectAccessible(page);
  await chat.botMessages.getByRole('button').click();
  await expectHeard(assistant, { text: 'L' });
});

test('post_back sends its text or its label, and a silent one shows nothing', async ({ chat, assistant }) => {
  assistant.willSay(button('post_back', 'One', { value: { input: { text: 'first' } } }));
  assistant.willSay(button('post_back', 'Two', { silent: true }));
  await assistant.start();
  await chat.button('One').click();
  await expectHeard(assistant, { text: 'first' });
  await chat.button('Two').click();
  await expectHeard(assistant, { text: 'Two' });
  await expect(chat.userMessages).toHaveText([/first/]);
});

test('custom_event reaches the page, and url opens where it says', async ({
  chat,
  assistant,
  page,
  context,
}) => {
  assistant.willSay(
    button('custom_event', 'Alert', { custom_event_name: 'ring', user_defined: { times: 2 } }),
    button('url', 'New tab', { url: '/logo.svg' }),
    button('url', 'Same tab', { url: '/products/mug.svg', target: '_self' }),
  );
  await assistant.start();
  await chat.button('Alert').click();
  expect(await chat.events('custom')).toMatchObject([{ customAction: 'ring', properties: { times: 2 } }]);

  const opening = context.waitForEvent('page');
  await chat.conversation.getByText('New tab').click();
  await expect(await opening).toHaveURL(/logo\.svg$/);
  await chat.conversation.getByText('Same tab').click();
  await expect(page).toHaveURL(/mug\.svg$/);
  expect(assistant.heard).toHaveLength(1);
});

test("a card's panel takes focus, gives it back, and sends from its footer", async ({
  chat,
  assistant,
  page,
}) => {
  const panel = { title: 'The mug', body: [text('Holds 300 ml')], footer: [button('post_back', 'Buy')] };
  const card = (name: string) => ({
    response_type: 'card',
    body: [text(name)],
    footer: [button('show_panel', `About ${name}`, { panel })],
  });
  assistant.willSay({ response_type: 'carousel', items: [card('mug'), card('jug')] });
  await assistant.start();
  const dialog = page.getByRole('dialog', { name: 'The mug' });

  await chat.button('About jug').press('Enter');
  await expect(dialog).toContainText('Holds 300 ml');
  await expect(dialog.locator(':scope:focus-within')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(chat.button('About jug')).toBeFocused();

  await page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Buy' }).click();
  await expectHeard(assistant, { text: 'Buy' });
  await expect(dialog).toBeHidden();
});

test('a grid shares its width by pixels and weights', async ({ chat, assistant }) => {
  const columns = ['48 px', '1', '2'].map((width) => ({ width }));
  assistant.willSay({
    response_type: 'grid',
    columns,
    rows: [{ cells: ['a', 'b', 'c'].map((name) => ({ items: [text(name)] })) }],
  });
  await assistant.start();
  await expect(chat.page.locator('.oda-chat-message-grid > *')).toHaveCount(3);
  const [fixed, one, two] = await chat.page
    .locator('.oda-chat-message-grid > *')
    .evaluateAll((cells) => cells.map((cell) => cell.clientWidth));
  expect(fixed).toBe(48);
  expect(two / one).toBeCloseTo(2, 1);
});

test('an iframe is inline, or opens in a panel', async ({ chat, assistant }) => {
  const frame = { response_type: 'iframe', source: '/logo.svg' };
  const inline = { chat: { display: 'inline', dimensions: { base_height: 120 } } };
  assistant.willSay({ ...frame, title: 'Inline', channel_options: inline }, { ...frame, title: 'Map' });
  await assistant.start();
  await expect(chat.conversation.locator('iframe')).toHaveCSS('height', '120px');
  await chat.lastMessage.getByRole('button').click();
  await expect(chat.page.getByRole('dialog', { name: 'Map' }).locator('iframe')).toHaveAttribute(
    'src',
    /logo\.svg$/,
  );
});

for (const timezoneId of ['Pacific/Auckland', 'America/Los_Angeles']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a picked date is sent and shown as that day, and typing works too', async ({ chat, assistant }) => {
      assistant.willSay({ response_type: 'date' });
      assistant.willSay({ response_type: 'date' });
      await assistant.start();
      await chat.lastMessage.locator('input').fill('2027-03-01');
      await chat.lastMessage.getByRole('button').press('Enter');
      await expectHeard(assistant, { text: '2027-03-01' });
      await expect(chat.userMessages).toContainText(['March 1, 2027']);
      await chat.say('tomorrow');
      await expectHeard(assistant, { message_type: 'text', text: 'tomorrow' });
    });
  });
}

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 }, locale: 'de-DE' });

  test('the date picker is the device’s own, large enough to tap, and localised', async ({
    chat,
    assistant,
  }) => {
    assistant.willSay({ response_type: 'date' });
    await assistant.start();
    const field = chat.lastMessage.locator('input[type=date]');
    const confirm = chat.lastMessage.getByRole('button');
    await confirm.tap();
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    for (const control of [field, confirm]) {
      await expect(control).toBeInViewport({ ratio: 1 });
      expect((await control.boundingBox())?.height).toBeGreaterThanOrEqual(36);
    }
    // The calendar that a tap opens is the browser's, and out of a test's reach.
    await field.tap();
    await expect(field).toBeFocused();
    await field.fill('2027-03-01');
    await confirm.tap();
    await expectHeard(assistant, { text: '2027-03-01' });
    await expect(chat.userMessages).toContainText(['1. März 2027']);
  });
});

test('a pause holds back what follows, behind the typing indicator', async ({ chat, assistant, page }) => {
  await page.clock.install();
  assistant.willSay(text('First'), { response_type: 'pause', time: 50_000, typing: true }, text('Second'));
  await assistant.start();
  await expect(chat.part('message-text')).toHaveText(['First']);
  await expect(chat.typingCue).toBeVisible();
  await page.clock.fastForward(50_000);
  await expect(chat.part('message-text')).toHaveText(['First', 'Second']);
  await expect(chat.typingCue).toBeHidden();
});

test('citations unfold under a streamed answer', async ({ chat, assistant }) => {
  assistant.willSay({
    response_type: 'conversational_search',
    text: 'Within 30 days.',
    citations_title: 'How we know',
    citations: [{ text: 'Send it back', search_result_index: 0 }],
    search_results: [{ title: 'Returns', url: '/help.html' }],
  });
  await assistant.start({ stream: true });
  await chat.lastMessage.getByText('How we know').click();
  await expect(chat.lastMessage.getByRole('link', { name: 'Returns' })).toHaveAttribute(
    'href',
    /help\.html$/,
  );
  await expect(chat.part('message-text').first()).toHaveText('Within 30 days.');
  await expect(chat.botMessages).toHaveCount(1);
});

test('a citation marks the words that rest on it, under the pointer and in focus', async ({
  chat,
  assistant,
  page,
}) => {
  const answer = 'Send it **back within** 30 days. See [the form](/help.html) too.';
  const range = (from: string, to: string) => ({ start: answer.indexOf(from), end: answer.indexOf(to) });
  assistant.willSay({
    response_type: 'conversational_search',
    text: answer,
    citations_title: 'How we know',
    citations: [
      { title: 'Returns', ranges: [range('within', ' See'), { start: 900, end: 999 }] },
      { title: 'Forms', url: '/help.html', range_start: answer.indexOf('See'), range_end: answer.length },
    ],
  });
  await assistant.start();
  const marked = () => page.evaluate(`[...(CSS.highlights.get('oda-chat-cited') ?? [])].map(String)`);
  await chat.lastMessage.getByText('How we know').click();
  await chat.lastMessage.getByText('Returns').hover();
  await expect.poll(marked).toEqual(['within 30 days']);
  await chat.input.hover();
  await expect.poll(marked).toEqual([]);
  await chat.lastMessage.getByRole('link', { name: 'Forms' }).focus();
  await expect.poll(marked).toEqual(['See the form too']);
});

test('end_session leaves the conversation readable, with a way to start again', async ({
  chat,
  assistant,
}) => {
  assistant.willSay(text('Goodbye'), { response_type: 'end_session' });
  assistant.willSay(text('Welcome'));
  await assistant.start();
  await expect(chat.lastMessage).toContainText('Goodbye');
  await expect(chat.input).toBeHidden();
  await chat.button(/new conversation|start again/i).click();
  await expect(chat.lastMessage).toContainText('Welcome');
  expect(assistant.messages[1].path).not.toBe(assistant.messages[0].path);
});

test('user_defined goes to the render delegate, and phone types to the page alone', async ({
  chat,
  assistant,
}) => {
  const phoneOnly = { channels: [{ channel: 'voice_telephony' }] };
  assistant.willSay(
    { response_type: 'dtmf', command_info: { type: 'collect' }, ...phoneOnly },
    { ...text('Press one'), ...phoneOnly },
    { response_type: 'user_defined', user_defined: { score: 7 } },
    { response_type: 'hologram' },
    text('Last'),
  );
  function render({
    msgId,
    messagePayload,
  }: {
    msgId: string;
    messagePayload: { payload?: { score: number } };
  }) {
    if (messagePayload.payload)
      document.getElementById(msgId)?.append(`Score ${messagePayload.payload.score}`);
    return Boolean(messagePayload.payload);
  }
  await assistant.start({}, { delegate: { render } });
  await expect(chat.conversation).toContainText(/Score 7.*Last/s);
  expect(await chat.events('message:received')).toMatchObject(
    [{ eventType: 'dtmf' }, { type: 'raw' }, { type: 'unsupported' }, { text: 'Last' }].map(
      (messagePayload) => ({ messagePayload }),
    ),
  );
});

test('a choice that has an input without text does not send its label', async ({ chat, assistant }) => {
  assistant.willSay({
    response_type: 'suggestion',
    suggestions: [choice('None of these', { suggestion_id: 'none' })],
  });
  await assistant.start();
  await chat.button('None of these').click();
  await expect.poll(() => assistant.heard[1]).toMatchObject({ text: '', suggestion_id: 'none' });
});
