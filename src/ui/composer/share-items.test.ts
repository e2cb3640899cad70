import { expect, test, vi } from 'vitest';
import { limitsFor, readShareItems } from './share-items';

const ALL = ['visual', 'audio', 'file', 'location'];

test.each([
  [[], ALL, 0],
  [['sticker', null, {}, { type: ' ' }], ALL, 4],
  [[{ type: 'pdf' }, 'location', ' Audio ', 'audio'], ['audio', 'location', 'pdf'], 0],
  [[{ type: 'jpg  png' }, { type: '*' }], ['jpg_png', 'all'], 0],
  [[{ type: '.pdf, *.txt' }], ['pdf_txt'], 0],
])('reads the menu %j', (setting, ids, warnings) => {
  const warn = vi.fn();
  expect(readShareItems(setting, warn).map(({ id }) => id)).toEqual(ids);
  expect(warn).toHaveBeenCalledTimes(warnings);
});

test.each([
  ['SCAN.PDF', '', [], true],
  ['IMG_0001.HEIC', 'image/heic', [], true],
  ['export.csv', 'application/vnd.ms-excel', [], true],
  ['re\u0301sume\u0301.v2.docx', '', [], true],
  ['invoice.pdf.exe', 'application/x-msdownload', [], false],
  ['pdf', '', [], false],
  ['photo.png', 'image/png', ['audio', 'location'], false],
  ['backup.tar.gz', 'application/gzip', [{ type: 'tar.gz' }], true],
  ['a.pdf', 'application/pdf', [{ type: '.PDF' }], true],
  ['a.png', 'image/png', [{ type: 'image/*' }], true],
  ['a.mp3', '', [{ type: '*' }], true],
  ['a.exe', '', [{ type: '*' }], false],
])('%s of type "%s" under %j is allowed: %s', (name, type, setting, isAllowed) => {
  expect(limitsFor({ name, type }, readShareItems(setting, vi.fn())).isAllowed).toBe(isAllowed);
});

test('a file may be as large as the most generous item that takes it allows', () => {
  const setting = [
    { type: 'pdf txt', maxSize: 1 },
    { type: 'pdf', maxSize: '4' },
    { type: 'png', maxSize: -1 },
  ];
  const items = readShareItems(setting, vi.fn());
  const sizes = ['a.txt', 'a.pdf', 'a.png'].map((name) => limitsFor({ name, type: '' }, items).maxSize);
  expect(sizes).toEqual([1024, 4096, Infinity]);
});
