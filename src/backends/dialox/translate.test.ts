import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPayload } from '../../model/read-payload';
import { answerWith, toInputPayload } from './input-methods';
import { toLabel, toMarkdown } from './text';
import { toMessage } from './translate';

const t = (key: string): string => key;

test.each([
  ['Wait [1s] here [break:"1s"].', 'Wait here.'],
  ['(Al)[sub:"aluminum"] (123)[number]', 'Al 123'],
  ['++a++ +b+ ~c~ -d-.', 'a b c d.'],
  ['!(A chime)["https://example.com/a.mp3"]', 'A chime'],
  ['[VAT](## "a tax")', 'VAT (a tax)'],
  ['<b>1</b> `<i> +a+`', '&lt;b>1&lt;/b> `<i> +a+`'],
])('shows %s as %s', (text, shown) => expect(toMarkdown(text)).toBe(shown));

test.each([
  '[a](x)[b](y)',
  '[1s](x)',
  '~~a~~',
  '10-10-2020',
  'well-to-do',
  '- a\n- b',
  '1 + 2 + 3',
  '+31 6 or +32 7',
])('leaves %j alone', (text) => expect(toMarkdown(text)).toBe(text));

test('a label loses its markup only', () => {
  expect(toLabel('**Yes**, _see_ [this](x): snake_case_name, 2 * 3')).toBe(
    'Yes, see this: snake_case_name, 2 * 3',
  );
});

test.each([
  ['media', { kind: 'image', url: 'u', caption: 'c' }, { attachment: { type: 'image' }, footerText: 'c' }],
  ['media', { kind: 'audio', url: 'u' }, { attachment: { type: 'audio', reportsEnd: true } }],
  [
    'media',
    { kind: 'video', url: 'u', preview_image: 'p' },
    { attachment: { type: 'video', imageUrl: 'p' } },
  ],
  ['media', { kind: 'web', url: 'u', class: 'full square' }, { type: 'embed', aspectRatio: 1 }],
  ['location', { lat: 0, lon: '2' }, { location: { latitude: 0, longitude: 2 } }],
  ['location', { lat: 1 }, { type: 'unsupported' }],
  [
    'contact',
    { phones: [{ phone: '+31 6' }] },
    { forms: [{ fields: [{ value: 'tel:+316', linkLabel: '+31 6' }] }] },
  ],
  [
    'template',
    { template_type: 'button', buttons: [{ type: 'phone_number', payload: '1' }] },
    { actions: [{ type: 'call' }] },
  ],
  ['template', { template_type: 'hologram' }, { type: 'unsupported' }],
])('translates %s %j', (type, payload, expected) =>
  expect(toMessage({ type, payload }, t)?.messagePayload).toMatchObject(expected),
);

test.each([
  { type: 'text', payload: null },
  { type: 'sleep', payload: 5 },
  { type: 'template', payload: { template_type: 'email' } },
  { type: 'template', payload: { template_type: 'text', template_id: 'x' } },
])('draws nothing for %j', (action) => expect(toMessage(action, t)).toBeUndefined());

const KEYS =
  `message quick_replies url caption class lat lon name phones emails addresses text buttons button elements card parameters
  items mode confirm default_value schema ui_schema constraints timezone title type payload description`.split(
    /\s+/,
  );
const KINDS = ['item_picker', 'form', 'date_picker', 'numeric', 'location', 'wait', 'closed'];
const nested = fc.dictionary(fc.constantFrom(...KEYS), fc.jsonValue({ maxDepth: 1 }));
const fields = fc.dictionary(
  fc.constantFrom(...KEYS),
  fc.oneof(fc.jsonValue({ maxDepth: 2 }), nested, fc.array(nested, { maxLength: 3 })),
);

test('no JSON makes a translator throw', () => {
  const types = fc.constantFrom(
    'text',
    'media',
    'location',
    'contact',
    'template',
    'user_message',
    'user_attachment',
  );
  const templates = fc.constantFrom('buttons', 'list', 'gallery', 'card', 'text', 'input_method');
  const property = fc.property(
    types,
    templates,
    fc.constantFrom(...KINDS),
    fields,
    fc.jsonValue(),
    (type, template_type, kind, payload, other) => {
      const message = toMessage(
        { type, as: other, payload: { ...payload, template_type, input_method: kind } },
        t,
      );
      const method = { ...payload, type: kind };
      expect(readPayload(message?.messagePayload).type).toBeTruthy();
      expect(readPayload(toInputPayload(method, t)).type).toBeTruthy();
      expect(answerWith(method, other).type).toBe('user_message');
    },
  );
  fc.assert(property, { seed: 5, numRuns: 200 });
});
