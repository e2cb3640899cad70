import { afterEach, describe, expect, test, vi } from 'vitest';
import { createServer } from './server';
import type { OracleSettings, TokenGenerator } from './settings';

const now = () => Math.floor(Date.now() / 1000);

function jwt(changes: object = {}) {
  const claims = { iat: now(), exp: now() + 100, channelId: 'c', userId: 'u', ...changes };
  return `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.c2ln`;
}

function serverWith(changes: Partial<OracleSettings>, generate?: TokenGenerator) {
  const settings = { URI: 'oda.test', channelId: 'c', enableSecureConnection: true, ...changes };
  return createServer(settings as OracleSettings, generate, () => changes.userId ?? 'u');
}

const secured = (generate?: TokenGenerator) => serverWith({ clientAuthEnabled: true }, generate);

afterEach(() => void vi.useRealTimers());

describe('addresses', () => {
  test.each(['oda.test', 'http://oda.test', 'HTTPS://oda.test/', 'wss://oda.test//', ' //oda.test '])(
    'tidies %j',
    async (URI) => {
      expect((await serverWith({ URI }).access('ws', '/p')).url).toBe(
        'wss://oda.test/p?channelId=c&userId=u',
      );
    },
  );

  test('keeps a port and a path prefix, and escapes the query', async () => {
    const server = serverWith({ URI: 'oda.test:81/oda/', enableSecureConnection: false, userId: 'a&b=#é' });
    expect((await server.access('http', '/p')).url).toBe(
      'http://oda.test:81/oda/p?channelId=c&userId=a%26b%3D%23%C3%A9',
    );
  });

  test.each([
    [{ URI: undefined }, '"URI"'],
    [{ URI: 'https://' }, '"URI"'],
    [{ URI: '<your host>' }, '"URI"'],
    [{ URI: 'oda.test/?a' }, '"URI"'],
    [{ channelId: undefined }, '"channelId"'],
  ])('names the setting that is wrong in %j', async (changes, name) => {
    await expect(serverWith(changes).access('ws', '/p')).rejects.toThrow(name);
  });
});

describe('tokens', () => {
  test('reads base64url and UTF-8', async () => {
    const userId = '山田>>>???~~~';
    expect(jwt({ userId })).toMatch(/[-_]/);
    expect(await secured(() => jwt({ userId })).identify()).toMatchObject({ userId });
  });

  test.each([
    ['AuthInvalidToken', () => 'nonsense'],
    ['AuthInvalidToken', () => ({ token: jwt() })],
    ['AuthInvalidToken', () => `${jwt()}\r\nX: y`],
    ['AuthNoiat', () => jwt({ iat: '1' })],
    ['AuthNoexp', () => jwt({ exp: undefined })],
    ['AuthNochannelId', () => jwt({ channelId: '' })],
    ['AuthNouserId', () => jwt({ userId: 7 })],
    ['AuthExpiredToken', () => jwt({ exp: now() + 20 })],
    ['AuthExpiredToken', () => jwt({ iat: now() + 200 })],
    ['AuthNoToken', () => Promise.reject(new Error('down'))],
    ['SettingInvalid', undefined],
  ])('rejects with %s (case %#)', async (code, generate) => {
    await expect(secured(generate as TokenGenerator).identify()).rejects.toMatchObject({ code });
  });

  test('one token serves every request until 20 s remain', async () => {
    vi.useFakeTimers({ now: 1_800_000_000_000 });
    const generate = vi.fn(() => jwt());
    const server = secured(generate);
    await Promise.all([server.access('ws', '/a'), server.access('http', '/b')]);
    vi.advanceTimersByTime(79_000);
    await server.access('http', '/b');
    expect(generate).toHaveBeenCalledTimes(1);
    vi.advanceTimersByTime(1000);
    expect((await server.access('http', '/b')).headers).toEqual({ Authorization: `Bearer ${jwt()}` });
    expect(generate).toHaveBeenCalledTimes(2);
  });

  test("a conversation does not go on under another user's token", async () => {
    const server = secured(vi.fn(() => jwt({ userId: 'other' })).mockReturnValueOnce(jwt()));
    await server.identify();
    server.rejection();
    await expect(server.access('ws', '/p')).rejects.toThrow('another user');
    expect(await server.identify()).toMatchObject({ userId: 'other' });
  });

  test("an attachment on the server's own origin gets the token", async () => {
    const token = jwt();
    expect(await secured(() => token).authorizeUrl('https://ODA.test:443/f?v=1&token=old#t')).toBe(
      `https://oda.test/f?v=1&token=${token}#t`,
    );
  });

  test.each([
    'https://oda.test.other.test/f',
    'https://other.test/oda.test',
    'https://oda.test@other.test/f',
    'https://oda.test:8443/f',
    'http://oda.test/f',
    'blob:https://oda.test/1',
    '/f',
  ])('%s gets no token', (address) => {
    expect(secured(jwt).authorizeUrl(address)).toBe(address);
  });
});
