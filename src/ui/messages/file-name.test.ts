import { expect, test } from 'vitest';
import { fileNameOf } from './file-name';

test.each([
  ['https://shop.example/files/bill.pdf?from=a/b#page=2', 'bill.pdf'],
  ['/files/%E8%AB%8B%E6%B1%82%E6%9B%B8%20(%C3%A9).pdf', '請求書 (é).pdf'],
  ['/files/100%.txt', '100%.txt'],
  ['https://shop.example/', undefined],
  ['data:image/png;base64,AAAA/BBBB', undefined],
  ['blob:https://shop.example/5f1c', undefined],
  [undefined, undefined],
])('names %s', (url, name) => expect(fileNameOf(url)).toBe(name));
