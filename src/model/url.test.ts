import { expect, test } from 'vitest';
import { safeUrl } from './url';

test.each([
  ['www.example.com/x', 'https://www.example.com/x'],
  [' WWW.example.com:8443?a=1 ', 'https://WWW.example.com:8443?a=1'],
  ['www.html', 'www.html'],
  ['/www.example.com', '/www.example.com'],
  ['help.html', 'help.html'],
  ['tel:+15550100', 'tel:+15550100'],
  ['javascript:alert(1)', undefined],
])('the link %j leads to %j', (given, address) => expect(safeUrl(given)).toBe(address));
