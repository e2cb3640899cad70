import { expect, test } from 'vitest';
import { applyPatch } from './json-patch';

const document = { list: [1, 2], 'a/b': { '~': null } };

test.each([
  [
    { op: 'add', path: '/list/-', value: 3 },
    { ...document, list: [1, 2, 3] },
  ],
  [
    { op: 'add', path: '/list/0', value: 0 },
    { ...document, list: [0, 1, 2] },
  ],
  [
    { op: 'remove', path: '/a~1b/~0' },
    { ...document, 'a/b': {} },
  ],
  [
    { op: 'replace', path: '/list/1', value: null },
    { ...document, list: [1, null] },
  ],
  [{ op: 'replace', path: '', value: [] }, []],
  [
    { op: 'move', from: '/list/0', path: '/list/1' },
    { ...document, list: [2, 1] },
  ],
  [
    { op: 'copy', from: '/list', path: '/twin' },
    { ...document, twin: [1, 2] },
  ],
  [{ op: 'test', path: '', value: { 'a/b': { '~': null }, list: [1, 2] } }, document],
])('applies %j', (operation, result) => expect(applyPatch(document, [operation])).toEqual(result));

test.each([
  { op: 'test', path: '/list', value: { 0: 1, 1: 2 } },
  { op: 'add', path: '/list/3', value: 1 },
  { op: 'add', path: '/list/01', value: 1 },
  { op: 'add', path: 'list', value: 1 },
  { op: 'add', path: '/__proto__', value: { polluted: true } },
  { op: 'add', path: '/constructor/prototype/polluted', value: true },
  { op: 'replace', path: '/missing', value: 1 },
  { op: 'remove', path: '/list/length' },
  { op: 'move', from: '/a~1b', path: '/a~1b/inner' },
  { op: 'invent', path: '/list', value: 1 },
])('refuses the whole patch for %j', (operation) => {
  expect(applyPatch(document, [{ op: 'add', path: '/first', value: 1 }, operation])).toBeUndefined();
  expect(document).not.toHaveProperty('first');
});

test('a patch that doubles the document again and again is refused', () => {
  const patch = Array.from({ length: 60 }, (_, index) => ({ op: 'copy', from: '', path: `/${index}` }));
  expect(applyPatch({ text: 'x'.repeat(1000) }, patch)).toBeUndefined();
});
