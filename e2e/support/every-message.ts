import { expect } from '@playwright/test';
import type { Payload } from '../../src/model/payloads';
import type { Chat } from './chat';

const PICTURE = '/products/mug.svg';
/** Too long for any bubble, and with nowhere to break. */
const LONG_WORD = 'Kaffeemaschinenentkalkungsmittelnachfüllpackung';

const text = (words: string) => ({ type: 'text', text: words }) as const;
const choice = (label: string) => ({ type: 'postback', label, postback: label }) as const;
const cell = { displayType: 'text', label: 'Item', value: LONG_WORD } as const;
const link = { displayType: 'link', label: 'Guide', value: '/guide', linkLabel: 'Read' } as const;
const options = ['Light', 'Dark'].map((label) => ({ label, value: label }));
const card = { title: LONG_WORD, description: 'Stoneware', imageUrl: PICTURE, actions: [choice('Buy')] };
const table = { headings: [{ label: 'Item' }, { label: 'Guide' }], rows: [{ fields: [cell, link] }] };
const paginationInfo = { status: '1 of 9', totalCount: 9, rangeStart: 1, rangeSize: 1 };

/** By type, so that a new one cannot be forgotten. */
const EXAMPLES: { [P in Payload as P['type']]: Omit<P, 'type'>[] } = {
  text: [
    {
      headerText: 'Brewing',
      text: `## Steps\n1. **Grind** \`15 g\`\n2. Read [the guide](/guide)\n\n> ${LONG_WORD}\n\n| Dose | Water |\n|-|-|\n| 15 | 250 |\n\n\`\`\`\n${LONG_WORD} ${LONG_WORD}\n\`\`\``,
      footerText: 'Enjoy',
      actions: [
        { ...choice('Order'), style: 'primary' },
        { ...choice('Cancel'), style: 'danger' },
        choice(LONG_WORD),
      ],
      globalActions: [choice('Help')],
      sources: { items: [{ title: 'Guide', text: 'Three minutes', url: '/guide' }] },
    },
    { text: 'Rate us', actions: ['1', '2', '3'].map(choice), channelExtensions: { displayType: 'stars' } },
    { text: 'Which?', actions: ['Tea', 'Coffee'].map(choice), actionsDisplay: 'dropdown' },
  ],
  textStream: [{ streamId: 's', streamState: 'end', text: 'Half an', incomplete: true }],
  postback: [{ text: 'The usual', postback: 'usual' }],
  card: [
    { layout: 'horizontal', cards: [card, card] },
    { layout: 'vertical', cards: [{ ...card, url: '/mug' }] },
  ],
  attachment: [
    { attachment: { type: 'image', url: PICTURE, title: 'Mug' } },
    { attachment: { type: 'audio', url: '/media/chime.wav' } },
    { attachment: { type: 'video', url: '/media/pour.webm' } },
    { attachment: { type: 'file', url: '/media/brew-guide.pdf', title: `${LONG_WORD}.pdf` } },
  ],
  location: [{ location: { latitude: 1, longitude: 2, title: 'The shop' } }],
  error: [{ errorMessage: 'Out of beans' }],
  table: [{ ...table, tableTitle: 'Orders', paginationInfo }],
  tableForm: [{ ...table, forms: [{ fields: [cell] }], disclosedFormIndex: 0 }],
  form: [{ forms: [{ title: 'Order', fields: [cell, link], actions: [choice('Track')] }], formColumns: 2 }],
  editForm: [
    {
      title: 'Tasting',
      errorMessage: 'Look again',
      fields: [
        { displayType: 'textInput', id: 'a', label: 'Name', required: true, serverErrorMessage: 'Taken' },
        { displayType: 'textInput', id: 'b', label: 'Note', multiLine: true, placeholder: 'Anything else?' },
        { displayType: 'numberInput', id: 'c', label: 'Guests' },
        { displayType: 'datePicker', id: 'd', label: 'Day' },
        { displayType: 'timePicker', id: 'e', label: 'Time' },
        { displayType: 'toggle', id: 'f', label: 'Remind me', labelOn: 'Yes', labelOff: 'No' },
        { displayType: 'singleSelect', id: 'g', label: 'Roast', options, layoutStyle: 'list' },
        { displayType: 'singleSelect', id: 'h', label: 'Cup', options, layoutStyle: 'radioGroup' },
        {
          displayType: 'multiSelect',
          id: 'i',
          label: 'Beans',
          options,
          layoutStyle: 'list',
          defaultValue: ['Dark'],
        },
        { displayType: 'multiSelect', id: 'j', label: 'Cake', options, layoutStyle: 'checkboxes' },
      ],
      actions: [{ type: 'submitForm', label: 'Book' }],
    },
  ],
  group: [{ items: [text('New'), { type: 'attachment', attachment: { type: 'image', url: PICTURE } }] }],
  grid: [{ rows: [{ cells: [{ items: [text('Filter')] }, { items: [text(LONG_WORD)] }] }] }],
  embed: [
    { url: PICTURE, title: 'Returns' },
    { url: PICTURE, title: 'Delivery', display: 'panel', imageUrl: PICTURE },
  ],
  canvas: [{ url: '/logo.svg' }],
  receipt: [
    {
      title: 'Thank you',
      status: 'On its way',
      orderId: '1042',
      lines: [{ label: LONG_WORD, description: '250 g', amount: '€12.00' }],
      total: { label: 'Total', amount: '€12.00' },
    },
  ],
  activity: [
    { title: 'Looked it up', details: 'It left on **Monday**.' },
    { title: 'Asked the courier', status: 'failed' },
    { title: 'Trying the depot', status: 'running' },
  ],
  datePicker: [{ label: 'Which day?' }],
  keypad: [{ label: 'Your order number' }],
  raw: [{ payload: {} }],
  unsupported: [{}],
};

/** Has the visitor speak, and the bot answer with every type of message. */
export async function showEveryMessage(chat: Chat): Promise<void> {
  await chat.call('sendMessage', `Is ${LONG_WORD} in stock?`);
  for (const [type, examples] of Object.entries(EXAMPLES)) {
    for (const example of examples) chat.bot.send({ type, ...example });
  }
  chat.bot.send(
    { ...text('That is all'), channelExtensions: { agentSession: { name: 'Help Desk' } } },
    { source: 'AGENT' },
  );
  await expect(chat.lastMessage).toHaveText('That is all');
}
