import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from './limits';
import { payloadToText } from './plain-text';
import { readMessage } from './read-message';
import { readPayload } from './read-payload';
import { safeUrl } from './url';

test.each([
  ['a number as text', { type: 'text', text: 7 }, { type: 'text', text: '7' }],
  [
    'a text that is all buttons',
    { type: 'text', actions: [{ type: 'share' }, null] },
    { type: 'text', text: '', actions: [{ type: 'share' }] },
  ],
  [
    'both spellings of an address, and a misspelled layout',
    { type: 'card', layout: 'horizonal', cards: [{ URL: 'https://a.example' }, { url: 'javascript:x' }] },
    { type: 'card', layout: 'horizontal', cards: [{ url: 'https://a.example' }, {}] },
  ],
  [
    'a MIME type as an attachment’s type',
    { type: 'attachment', attachment: { type: 'image/png', URL: '/a.png' } },
    { type: 'attachment', attachment: { type: 'image', url: '/a.png' } },
  ],
  [
    'a cell that cannot be read, keeping its place',
    { type: 'table', headings: [{ width: '20%' }], rows: [{ fields: [null, { value: 0, label: null }] }] },
    {
      type: 'table',
      headings: [{ width: 20 }],
      rows: [{ fields: [{ displayType: 'text' }, { displayType: 'text', value: '0' }] }],
    },
  ],
  [
    'extensions under the channel’s name',
    { type: 'text', text: '', channelExtensions: { websdk: { displayType: 'stars' } } },
    { type: 'text', text: '', channelExtensions: expect.objectContaining({ displayType: 'stars' }) },
  ],
  [
    'an unknown type, keeping its actions',
    { type: 'hologram', actions: [{ type: 'share' }] },
    { type: 'unsupported', actions: [{ type: 'share' }] },
  ],
  ['a type that names a built-in', { type: 'constructor' }, { type: 'unsupported' }],
  ['null', null, { type: 'unsupported' }],
])('reads %s', (_, given, read) => expect(readPayload(given)).toEqual(read));

test.each([
  'javascript:alert(1)',
  ' JaVa\tScRiPt:alert(1)',
  '\u0001javascript:x',
  'data:text/html,x',
  'vbscript:x',
  'file:///etc',
  'http://',
])('refuses the address %j for every use', (address) => {
  for (const use of ['link', 'media', 'frame']) expect(safeUrl(address, use)).toBeUndefined();
});

test('a message past a limit becomes a refusal', () => {
  const circular = { type: 'group' };
  circular.items = [circular];
  const payloads = [
    { type: 'text', text: 'x'.repeat(LIMITS.textLength + 1) },
    { type: 'table', rows: Array(LIMITS.listLength + 1).fill({}) },
    { type: 'text', text: `a${'\u0301'.repeat(500)}` },
    { type: 'text', text: 'ع'.repeat(5000) },
    circular,
  ];
  for (const messagePayload of payloads) {
    expect(readMessage({ messagePayload }).messagePayload).toEqual({
      type: 'unsupported',
      reason: 'tooLarge',
    });
  }
});

test('any JSON gives a payload that can be put into words', () => {
  const types =
    'text textStream card attachment location table tableForm form editForm group grid receipt popup action link'.split(
      ' ',
    );
  const keys =
    'text cards attachment location rows headings forms fields formRows columns cells items actions action popupContent body lines options'.split(
      ' ',
    );
  const { part } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: 'small' },
      fc.jsonValue({ maxDepth: 1 }),
      tie('part'),
      fc.array(tie('part'), { maxLength: 2 }),
    ),
    part: fc
      .tuple(fc.constantFrom(...types), fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 4 }))
      .map(([type, rest]) => ({ ...rest, type, displayType: type })),
  }));
  fc.assert(
    fc.property(part, (value) => {
      expect(payloadToText(readPayload(value))).toBeTypeOf('string');
    }),
    { seed: 1, numRuns: 500 },
  );
});
