import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from './questions';
import { readResponse } from './response';
import { displayOf, formatted } from './text';
import { toPayloads } from './translate';

const wording = { t: (key: string) => key, locale: 'en' };

function translate(body: unknown) {
  const response = readResponse(body);
  return toPayloads(
    response,
    wording,
    response.helper && ask(response.helper.name, response.helper.data, wording),
  );
}

test.each([
  ['<speak>A <break time="1s"/>&amp; <sub alias="bee">B</sub>&#x21;</speak>', 'A & B!'],
  ['<speak><audio src="a"><desc>A purr</desc>It failed.</audio></speak>', 'A purr'],
  ['<speak>Hi<par><media><speak>Hidden</speak></media></par></speak>', 'Hi'],
  ['<speak><p><s>One.</s><s>Two.</s></p></speak>', 'One. Two.'],
  ['a <b> &amp;', 'a <b> &amp;'],
])('%s is shown as %s', (speech, shown) => expect(displayOf(speech)).toBe(shown));

test('formattedText breaks a line only after two spaces', () => {
  expect(formatted('**a**\n    b  \nc')).toBe('**a** b\nc');
});

test.each([
  ['Dialogflow v2 text', { fulfillmentText: 'Hi' }, [{ text: 'Hi' }]],
  ['Dialogflow v1 speech', { speech: 'Hi', data: { google: {} } }, [{ text: 'Hi' }]],
  ['a placeholder', { speech: 'PLACEHOLDER_FOR_PLACE', data: { google: {} } }, []],
  [
    'a spoken final response',
    { finalResponse: { speechResponse: { ssml: '<speak>Bye</speak>' } } },
    [{ text: 'Bye', voice: { text: '<speak>Bye</speak>' } }],
  ],
  [
    'an unknown item',
    { finalResponse: { richResponse: { items: [{ hologram: {} }] } } },
    [{ type: 'unsupported' }],
  ],
  [
    'a version 2 total',
    {
      finalResponse: {
        richResponse: {
          items: [
            {
              structuredResponse: {
                orderUpdate: { totalPrice: { amount: { currencyCode: 'USD', units: '3', nanos: 5e8 } } },
              },
            },
          ],
        },
      },
    },
    [{ type: 'receipt', total: { amount: '$3.50' } }],
  ],
  [
    'an order update with a notification and a time of delivery',
    {
      finalResponse: {
        richResponse: {
          items: [
            {
              structuredResponse: {
                orderUpdate: {
                  orderState: { label: 'Ready' },
                  fulfillmentInfo: { deliveryTime: '2027-03-15T12:01:23.045123456Z' },
                  userNotification: { title: 'Good news', text: 'It is *here*' },
                },
              },
            },
          ],
        },
      },
    },
    [
      {
        headerText: 'Good news\nIt is &#42;here&#42;',
        status: expect.stringMatching(/^Ready · Mar 1\d, 2027/),
      },
    ],
  ],
])('translates %s', (_, body, payloads) => expect(translate(body)).toMatchObject(payloads));

test('no JSON makes the translation throw', () => {
  const key = fc.constantFrom(
    ...'simpleResponse basicCard carouselBrowse tableCard mediaResponse structuredResponse htmlResponse orderUpdate orderUpdateV3 order items rows cells buttons mediaObjects listSelect simpleSelect optionInfo synonyms permissions title ssml amount currencyCode totalPrice priceAttributes lineItemUpdates constructor'.split(
      ' ',
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 6 }),
    ),
  }));
  const helper = fc.constantFrom(
    'OPTION',
    'CONFIRMATION',
    'DATETIME',
    'PERMISSION',
    'PLACE',
    'DELIVERY_ADDRESS',
    'SIGN_IN',
    'constructor',
  );
  fc.assert(
    fc.property(fc.jsonValue(), fc.dictionary(key, value, { maxKeys: 6 }), helper, (anything, data, name) => {
      const google = {
        richResponse: { items: [data] },
        systemIntent: { intent: `actions.intent.${name}`, data },
      };
      for (const payload of [anything, { payload: { google } }].flatMap(translate))
        expect(payload.type).toBeTypeOf('string');
    }),
    { seed: 5, numRuns: 400 },
  );
});
