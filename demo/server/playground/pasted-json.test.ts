/** The page's reader is tested from here, because everything beside it is served to browsers. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPasted } from '../../pages/playground/paste/read-pasted.js';
import { parseUntidyJson } from '../../pages/playground/paste/untidy-json.js';

test('reads any JSON as JSON.parse does, also fenced and with a byte-order mark', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.constantFrom(0, 2), (value, indent) => {
      const json = JSON.stringify([value], null, indent);
      expect(parseUntidyJson(json)).toEqual([JSON.parse(json)]);
      expect(parseUntidyJson(`\ufeff\`\`\`json\r\n${json}\r\n\`\`\``)).toEqual([JSON.parse(json)]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['trailing commas', '{"a":[1,],}', { a: [1] }],
  ['comments', '{/* one */"a": // two\n "http://b/*c*/"}', { a: 'http://b/*c*/' }],
  ['commas and smart quotes in a text', '{"a":"“b”, ] ,} ‘c’"}', { a: '“b”, ] ,} ‘c’' }],
  ['smart quotes', '{“a”: “b”, „c“: ”d”, ‘e’: ‘it’s’, “f”: “”}', { a: 'b', c: 'd', e: 'it’s', f: '' }],
  ['a quotation in smart quotes', '{“a”: “Say “b”, then "c": go”}', { a: 'Say “b”, then "c": go' }],
  ['a quotation that fills its text', '{“a”: ““b””}', { a: '“b”' }],
  ['a German quotation', '{“a”: “Sag „ja“, bitte”}', { a: 'Sag „ja“, bitte' }],
  ['guillemets in smart quotes', '{“a”: “Dites « oui », merci”}', { a: 'Dites « oui », merci' }],
  ['a quotation after Chinese text', '{“a”: “他说“好”, 再见”}', { a: '他说“好”, 再见' }],
  ['escaped quotes that were made smart', '{“a”: “<a b=\\”c\\”>”}', { a: '<a b="c">' }],
  ['an object from source code', "{ a: 'it\\'s' };", { a: "it's" }],
  ['spaces from a web page', '{\u00a0"a":\u200b1}', { a: 1 }],
  ['a fence among prose', 'Try {this}:\n```json\n{"a":"```"}\n```\nDoes it work?', { a: '```' }],
  ['a fence on one line', '```json {"a":1} ```', { a: 1 }],
  ['an event stream', ': ping\nevent: message\ndata: {"a":1}\n\n', { a: 1 }],
])('reads %s', (_, text, value) => expect(parseUntidyJson(text)).toEqual([value]));

test.each([
  ['{"a": 1', 'Line 1, column 8: expected a comma or }, but the text ends.'],
  ['\ufeff{"a" 1}', 'Line 1, column 6: expected a colon'],
  [
    'Here:\r\n```\r\n{"a": yes}\r\n```',
    'Line 3, column 7: expected a value (text goes in quotes), but found yes.',
  ],
  ['{\n "a": "b\n}', 'Line 2, column 7: this text has no closing quote'],
  ['[“a” “b”]', 'Line 1, column 6: expected a comma or ]'],
  ['{"a": "C:\\docs"}', 'Line 1, column 10: this backslash'],
  ['[1,,2]', 'Line 1, column 4: expected a value'],
  ['{} /* a', 'Line 1, column 4: this comment is never closed'],
  ['{"a":1}}', 'Line 1, column 8: expected the end of the message'],
  ['['.repeat(9000), 'nested more than 200 levels'],
  [' ', 'There is no message here'],
  ['[{"type":"text"}, 2]', 'Item 2 is not a message'],
  ['{"a":1}', 'Choose its format'],
  ['{"type":"text"} {"response_type":"text"}', 'Item 2 is in another format'],
  ['[{"speech":"a"}, {"speech":"b"}]', 'Paste one response'],
])('says what is wrong with text %#', (text, message) => expect(() => readPasted(text)).toThrow(message));
