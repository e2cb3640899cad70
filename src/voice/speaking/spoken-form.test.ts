import { signal } from '@preact/signals-core';
import { expect, test } from 'vitest';
import { VOICE_TEXTS } from '../../i18n/english/voice';
import { createTexts } from '../../i18n/texts';
import { readPayload } from '../../model/read-payload';
import { spokenForm } from './spoken-form';
import { toPhrase } from './spoken-text';
import { toSteps, toWords } from './ssml-steps';

function speak(payload: object, en = {}) {
  const texts = createTexts({
    pageTexts: { en },
    locale: 'en',
    chatLanguage: signal(),
    browserLanguages: [],
  });
  return toPhrase(spokenForm(readPayload(payload), texts.using(VOICE_TEXTS)));
}

const choice = (label: string) => ({ type: 'postback', label, postback: label });
const cards = {
  type: 'card',
  cards: [
    { title: 'Mug', actions: [choice('Buy')] },
    { title: 'Kettle', voice: { text: 'A kettle' } },
  ],
};
const text = (value: string) => ({ displayType: 'text', value });

test.each([
  ['## Hours\n- **Mon** 9-5\n- _Tue_ `closed`', 'Hours. Mon 9-5. Tue closed'],
  [
    'See [the guide](https://example.com/a_(b)) or https://www.example.com/x?y=1.',
    'See the guide or example.com.',
  ],
  ['<p>Caf&eacute; &amp; tea</p><script>x()</script><ul><li>One</li></ul>', 'Café & tea. One'],
  ['| Size | Price |\n|---|---|\n| S | 3 |', 'Size, Price. S, 3'],
  ['order_id is 2 * 3 and a < b. Run <account id> 🎉', 'order_id is 2 * 3 and a < b. Run <account id>'],
  ['你好。\n再见', '你好。 再见'],
])('reads %j without its markup', (written, said) => expect(toPhrase([written])).toBe(said));

test.each([
  [{ type: 'text', text: 'Size?', actions: [choice('Small'), choice('Large')] }, 'Size? Small, Large'],
  [{ type: 'text', text: 'Shown', voice: { text: 'Said' }, actions: [choice('Yes')] }, 'Said'],
  [cards, 'Card 1. Mug. Buy. Card 2. A kettle'],
  [{ type: 'card', cards: [{ title: 'Mug' }] }, 'Mug'],
  [
    { type: 'attachment', attachment: { type: 'image', url: 'https://example.com/a.png', title: 'Beans' } },
    'A picture. Beans',
  ],
  [
    {
      type: 'table',
      headings: [{ label: 'Name' }],
      rows: [{ fields: [text('Ann')] }, { fields: [text('Bo')] }],
    },
    'Item 1. Name: Ann. Item 2. Name: Bo',
  ],
  [
    {
      type: 'form',
      forms: [
        {
          title: 'Order',
          fields: [{ displayType: 'link', value: 'https://example.com', linkLabel: 'tracking' }],
        },
      ],
    },
    'Order. There is a link to tracking',
  ],
  [
    { type: 'editForm', fields: [{ displayType: 'textInput', id: 'p', label: 'PIN', defaultValue: '1234' }] },
    'PIN',
  ],
  [{ type: 'hologram' }, 'There is a new message.'],
  [{ type: 'raw', payload: {} }, ''],
])('speaks %j', (payload, said) => expect(speak(payload)).toBe(said));

test('the card text can lack its number, or be empty', () => {
  expect(speak(cards, { card: 'Offer' })).toBe('Offer 1. Mug. Buy. Offer 2. A kettle');
  expect(speak(cards, { card: '' })).toBe('Mug. Buy. A kettle');
});

test('plain text beside SSML is escaped into one document', () => {
  const phrase = toPhrase(['a < b & c', '<speak>Wait<break/></speak>']);
  expect(phrase).toBe('<speak>a &lt; b &amp; c. Wait<break/></speak>');
  expect(toWords(phrase)).toBe('a < b & c. Wait');
});

test.each([
  ['**Hi**<br>1 < 2 <break time="1s"/> [here](https://a.example)', 'Hi. 1 &lt; 2 <break time="1s"/> here'],
  ['<speak>\n  <s>A &amp; _b_</s>\n  <mark name="c_d_"/>\n</speak>', '<s>A &amp; b</s> <mark name="c_d_"/>'],
  ['Done.<break/>\nNext', 'Done.<break/> Next'],
  ['<speak><audio src="https://a.example/?b&c"/></speak>', '<audio src="https://a.example/?b&amp;c"/>'],
])('%j loses its other markup and keeps its speech tags', (written, said) =>
  expect(toPhrase([written])).toBe(`<speak>${said}</speak>`),
);

test('SSML becomes steps for an engine that cannot read it', () => {
  const ssml = `<speak>Code <say-as interpret-as="characters">A1</say-as><break time="1.5s"/><mark name='m'/><prosody rate="50%"><sub alias="doctor">Dr</sub></prosody></speak>`;
  expect(toSteps(ssml)).toMatchObject([
    { text: 'Code A 1', prosody: { rate: 1 } },
    { pause: 1500 },
    { mark: 'm' },
    { text: 'doctor', prosody: { rate: 0.5 } },
  ]);
});
