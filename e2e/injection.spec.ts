import fc from 'fast-check';
import { expect, test } from './support/fixtures';

/** Each would set `window.ran`, were it taken for markup or followed as an address. */
const HOSTILE = [
  '<img src=x onerror="ran=1">',
  '"><svg onload="ran=1"><script>ran=1</script>',
  'javascript:void(ran=1)',
  ' JaVa\tScript:void(top.ran=1)',
  'data:text/html,<script>top.ran=1</script>',
  '[x](javascript:void(ran=1)) <a href="javascript:void(ran=1)">y</a>',
  '<iframe srcdoc="<script>top.ran=1</script>"></iframe><details open ontoggle="ran=1">',
];

/** `$` marks each string that is replaced. */
const $ = '$';
const look = { label: $, tooltip: $, imageUrl: $ };
const actions = [
  { ...look, type: 'url', url: $ },
  { ...look, type: 'webview', url: $ },
  { ...look, type: 'postback', postback: $, text: $, displayType: 'image' },
  { ...look, type: 'popup', title: $, popupContent: { type: 'text', text: $ } },
];
const fields = [
  { displayType: 'text', label: $, value: $ },
  { displayType: 'link', label: $, value: $, linkLabel: $, imageUrl: $ },
  { displayType: 'media', mediaType: 'video', label: $, value: $ },
  { displayType: 'action', action: actions[0] },
];
const input = { id: $, label: $, placeholder: $, defaultValue: $, serverErrorMessage: $ };
const options = [{ label: $, value: $, imageUrl: $ }];
const form = { title: $, fields, actions };
const table = {
  tableTitle: $,
  headings: [{ label: $, width: $ }],
  rows: [{ fields }],
  paginationInfo: { status: $ },
};
const caption = { url: $, title: $, description: $, imageUrl: $ };
const line = { label: $, description: $, amount: $ };

const PAYLOADS = [
  {
    type: 'text',
    text: $,
    headerText: $,
    footerText: $,
    footerForm: form,
    actions,
    globalActions: actions,
    reactions: [$],
  },
  {
    type: 'text',
    text: $,
    actions,
    actionsDisplay: 'dropdown',
    sources: { title: $, items: [{ title: $, text: $, url: $ }] },
  },
  { type: 'textStream', streamId: 's', streamState: 'end', text: $ },
  { type: 'card', layout: 'vertical', cards: [{ ...caption, subtitle: $, imageAlt: $, actions }] },
  ...['image', 'audio', 'video', 'file'].map((type) => ({
    type: 'attachment',
    attachment: { ...caption, type, alt: $, transcript: $ },
  })),
  { type: 'location', location: { latitude: 1, longitude: 2, title: $, url: $ } },
  { type: 'error', errorMessage: $ },
  { type: 'postback', postback: $, text: $ },
  { type: 'table', ...table },
  { type: 'tableForm', ...table, forms: [form], disclosedFormIndex: 0 },
  { type: 'form', forms: [form] },
  {
    type: 'editForm',
    title: $,
    errorMessage: $,
    fields: [
      'textInput',
      'numberInput',
      'datePicker',
      'timePicker',
      'toggle',
      'singleSelect',
      'multiSelect',
    ].map((displayType) => ({
      ...input,
      displayType,
      options,
      labelOn: $,
      labelOff: $,
    })),
  },
  {
    type: 'group',
    items: [{ type: 'grid', columns: [$], rows: [{ cells: [{ items: [{ type: 'text', text: $ }] }] }] }],
  },
  { type: 'embed', ...caption },
  { type: 'embed', ...caption, url: '/logo.svg', display: 'panel' },
  { type: 'canvas', url: $, state: $ },
  { type: 'datePicker', label: $, submitLabel: $ },
  { type: 'keypad', label: $, submitLabel: $, finishKey: $ },
  { type: 'receipt', title: $, status: $, orderId: $, lines: [line], total: line },
  { type: 'activity', title: $, details: $ },
];

function fill(template, nextString) {
  return JSON.parse(JSON.stringify(template, (_, value) => (value === $ ? nextString() : value)));
}

const mixed = fc.sample(fc.constantFrom(...HOSTILE), { seed: 8, numRuns: 2000 });
const ROUNDS = [
  ...HOSTILE.map((text) => [JSON.stringify(text), () => text]),
  ['a seeded mix', () => mixed.pop()],
];

for (const [name, nextString] of ROUNDS) {
  test(`nothing runs with ${name} in every string`, async ({ chat, bot, guard, page }) => {
    // Some of these strings are relative addresses, at which the test's server has nothing.
    guard.allowNetworkErrors();
    const hostile = (template) => fill(template, nextString);
    await chat.start(
      {
        enableLocalConversationHistory: true,
        ...hostile({
          icons: { logo: $, send: $, avatarBot: $, avatarUser: $, download: $ },
          i18n: { en: { chatTitle: $, download: $, previousChats: $, attachmentVideoFallback: $ } },
        }),
      },
      // Without a policy, only the widget stands between the string and the page.
      { csp: false },
    );
    const agentSession = { name: $, avatarImage: $, nameTextColor: $, avatarBackgroundColor: $ };
    for (const payload of PAYLOADS) bot.send(hostile(payload));
    bot.send(hostile({ type: 'text', text: 'last', channelExtensions: { agentSession } }), {
      source: 'AGENT',
    });
    await chat.call('sendMessage', nextString());

    for (const isRestored of [false, true]) {
      if (isRestored) await chat.reload();
      await expect(chat.messages).toHaveCount(PAYLOADS.length + 2);
      await page.waitForFunction(() =>
        [...document.images].every((image) => image.complete || image.loading === 'lazy'),
      );
      const dangers = await chat.wrapper.evaluate((wrapper) =>
        [...wrapper.querySelectorAll('*')].flatMap((element) => [
          ...(element.matches('script, object, embed, iframe:not([sandbox])') ? [element.outerHTML] : []),
          ...[...element.attributes]
            .filter(({ name, value }) =>
              /^(href|src|poster|action|xlink:href)$/.test(name)
                ? !/^https?:$/.test(new URL(value, location.href).protocol)
                : /^(on|srcdoc)/.test(name),
            )
            .map(() => element.outerHTML),
        ]),
      );
      expect(dangers).toEqual([]);
      expect(await page.evaluate('window.ran')).toBeUndefined();
    }
  });
}

test('a value of the wrong type in every string costs at most its own message', async ({
  chat,
  bot,
  guard,
  page,
}) => {
  guard.allowNetworkErrors();
  await chat.start({
    enableLocalConversationHistory: true,
    useCreatedOnTimestamp: true,
    timestampMode: 'absolute',
  });
  const envelope = {
    msgId: $,
    requestId: $,
    createdOn: $,
    date: $,
    userId: $,
    endOfTurn: $,
    source: 'AGENT',
  };
  const agentSession = { name: $, avatarImage: $, nameTextColor: $, avatarBackgroundColor: $ };
  for (const [index, value] of [{ toString: 1, valueOf: 1 }, [{ toString: 1 }], 1e300, null].entries()) {
    for (const payload of PAYLOADS) bot.send(fill(payload, () => value));
    bot.send(
      fill({ type: 'text', text: 'odd', channelExtensions: { agentSession } }, () => value),
      fill(envelope, () => value),
    );
    bot.send(`round ${index}`);
    await expect(chat.lastMessage).toContainText(`round ${index}`);
    await expect(chat.messages.nth(-2)).toContainText('odd');
  }
  await page.evaluate(() => {
    for (const [key, text] of Object.entries(localStorage))
      localStorage[key] = text
        .replace(/^{/, '{"unconfirmed":7,')
        .replace(/}$/, ',"date":{},"agent":{"name":7}}');
  });
  await chat.reload({ timestampMode: 'relative' });
  await expect(chat.lastMessage).toHaveText('round 3');
});
