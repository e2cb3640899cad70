import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { JsonObject } from '../../model/json';
import { readPayload } from '../../model/read-payload';
import { createTextResolver } from './authored-text';
import { localeContext } from './context';
import { clientActionsOf, itemsOf } from './reply';
import { toPayload, type Wording } from './translate';

function translator(variables: JsonObject = {}) {
  const resolve = createTextResolver();
  const wording: Wording = { t: (key) => key, textOf: (item) => resolve(item, variables) };
  return (item: JsonObject) => toPayload(item, wording);
}

const values = [{ text: 'a' }, { text: 'b' }];
const expression = {
  text_expression: { concat: [{ scalar: 'Hi, ' }, { variable: 'name' }, { variable: 'none' }] },
};

test.each([
  ['an expression', { values: [expression] }, 'Hi, Ann'],
  ['all lines', { values, selection_policy: 'multiline' }, 'a\nb'],
  ['a delimiter', { values, selection_policy: 'multiline', delimiter: ' / ' }, 'a / b'],
  ['a random pick', { values, selection_policy: 'random' }, expect.stringMatching(/^[ab]$/)],
  ['speech tags', { text: '<speak>Call <say-as interpret-as="digits">12</say-as></speak>' }, 'Call 12'],
])('reads text with %s', (_, item, text) => {
  expect(translator({ name: 'Ann' })({ response_type: 'text', ...item })).toMatchObject({ text });
});

test('sequential variants take turns', () => {
  const translate = translator();
  const item = { response_type: 'text', values, selection_policy: 'sequential' };
  expect([item, item, item].map(translate)).toMatchObject([{ text: 'a' }, { text: 'b' }, { text: 'a' }]);
});

test.each([
  [undefined, { style: 'primary' }],
  ['secondary', { style: 'secondary' }],
  ['tertiary', { style: 'default' }],
  ['danger', { style: 'danger' }],
  ['LINK', { displayType: 'link' }],
])('a button of the kind %s looks like %j', (kind, look) => {
  expect(translator()({ response_type: 'button', label: 'Go', kind })).toMatchObject({
    globalActions: [look],
  });
});

test("counts past the spec's limits, and uneven rows, are kept", () => {
  const cards = Array.from({ length: 9 }, () => ({
    response_type: 'card',
    body: [{ response_type: 'text', text: 'a' }],
  }));
  expect(readPayload(translator()({ response_type: 'carousel', items: cards }))).toHaveProperty(
    'cards.length',
    9,
  );
  const table = { response_type: 'table', headers: ['a'], rows: [{ cells: [1, 2] }] };
  expect(readPayload(translator()(table))).toMatchObject({
    rows: [{ fields: [{ value: '1' }, { value: '2' }] }],
  });
});

test.each([
  ['en-GB', 'en-gb'],
  ['de-at', 'de-de'],
  ['zh-Hant-TW', 'zh-tw'],
  ['kok', undefined],
])('the language %s is the locale %s', (tag, locale) => {
  expect(localeContext(tag)).toEqual(locale ? { global: { system: { locale } } } : {});
});

test('no reply makes the translation throw', () => {
  const types =
    `text option suggestion image audio video iframe button card carousel grid table date search pause
    conversational_search channel_transfer user_defined connect_to_agent dtmf constructor`.split(/\s+/);
  const keys =
    `text values concat variable text_expression options suggestions value input label kind panel body footer
    items rows cells columns width headers channels channel_options citations search_results search_result_index
    search_result_idx primary_results additional_results answers highlight transfer_info user_defined toString`.split(
      /\s+/,
    );
  const { item } = fc.letrec<{ item: JsonObject; part: unknown }>((tie) => ({
    part: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 1 }),
      tie('item'),
      fc.array(tie('item'), { maxLength: 2 }),
    ),
    item: fc
      .tuple(
        fc.constantFrom(...types),
        fc.constantFrom('post_back', 'url', 'custom_event', 'show_panel'),
        fc.dictionary(fc.constantFrom(...keys), tie('part'), { maxKeys: 6 }),
      )
      .map(([response_type, button_type, rest]) => ({ ...rest, response_type, button_type })),
  }));
  const odd = { toString: 1, valueOf: 1 };
  const examples: [JsonObject][] = [
    [{ response_type: 'conversational_search', citations: [{ search_result_index: odd }] }],
  ];

  fc.assert(
    fc.property(item, (generated) => {
      for (const reply of [{ output: { generic: [generated] } }, { output: generated }]) {
        expect(clientActionsOf(reply)).toBeInstanceOf(Array);
        for (const each of itemsOf(reply)) expect(readPayload(translator()(each)).type).toBeTypeOf('string');
      }
    }),
    { seed: 4, numRuns: 1000, examples },
  );
});
