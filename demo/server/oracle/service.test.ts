import { once } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { startServer, type Server } from '../server';
import { staticFiles } from '../static-files';
import { oracleService, type OracleService } from './service';
import { SECURE_CHANNEL } from './tokens';

const OPEN = { channelId: 'open', userId: 'a&b' };
const SECURE = { channelId: SECURE_CHANNEL, userId: 'ann' };
const HELLO = JSON.stringify({ messagePayload: { type: 'text', text: 'hello' } });
const PING = '{"state":{"type":"ping"}}';

let server: Server;
let oracle: OracleService;

beforeEach(async () => {
  oracle = oracleService({
    receive: (_, client) => client.send({ type: 'text', text: 'heard' }),
    suggest: (query) => [`${query}er`],
  });
  server = await startServer([staticFiles('/', 'public'), oracle]);
});
afterEach(() => server.close());

const address = (path: string, identity = OPEN) => `${server.origin}${path}?${new URLSearchParams(identity)}`;
const authFrame = (token: string) => JSON.stringify({ state: { type: 'auth', tokenType: 'jwt', token } });
const closeCode = async (socket: WebSocket) => (await once(socket, 'close'))[0] as number;

async function connect(identity = OPEN) {
  const socket = new WebSocket(address('/chat/v1/chats/sockets/websdk', identity));
  const frames: unknown[] = [];
  socket.on('message', (data: Buffer) => frames.push(JSON.parse(data.toString())));
  await once(socket, 'open');
  const expectFrames = (expected: object[]) => vi.waitFor(() => expect(frames).toMatchObject(expected), 4000);
  return { socket, frames, expectFrames };
}

function upload(file: File, identity = OPEN, headers = {}) {
  const body = new FormData();
  body.set('attachment', file, encodeURIComponent(file.name));
  return fetch(address('/chat/v1/attachments', identity), { method: 'POST', body, headers });
}

test('answers each kind of frame, after any amount of nonsense', async () => {
  const { socket, expectFrames } = await connect();
  for (const nonsense of ['', '{', 'null', '[]', '7', '{"state":1}', Buffer.from([255])])
    socket.send(nonsense);
  socket.send(PING);
  socket.send('{"messagePayload":{"type":"suggest","query":"ord"}}');
  socket.send('{"messagePayload":{"type":"closeSession"}}');
  await expectFrames([
    { state: { type: 'pong' } },
    { suggestions: ['order'] },
    { messagePayload: { type: 'sessionClosed' } },
    { messagePayload: { text: 'heard' }, source: 'BOT', userId: 'a&b', endOfTurn: true },
  ]);
});

test("a user's new client replaces the old one", async () => {
  const closing = closeCode((await connect()).socket);
  await connect();
  expect(await closing).toBe(1000);
});

test('takes a message sent right behind a valid token', async () => {
  const { socket, expectFrames } = await connect(SECURE);
  socket.send(authFrame(await oracle.tokens.issue(SECURE)));
  socket.send(HELLO);
  await expectFrames([{ messagePayload: { text: 'heard' } }]);
});

test.each([
  ['an expired token', () => oracle.tokens.issue(SECURE, -5)],
  ["another user's token", () => oracle.tokens.issue({ ...SECURE, userId: 'bob' })],
  ["another server's token", () => oracleService({ receive() {} }).tokens.issue(SECURE)],
  ['no token', () => Promise.resolve('')],
])('refuses %s on every endpoint', async (_, issue) => {
  const token = await issue();
  const { socket, frames } = await connect(SECURE);
  socket.send(authFrame(token));
  socket.send(HELLO);
  expect(await closeCode(socket)).toBe(1008);
  expect(frames).toEqual([]);

  const headers = { Authorization: `Bearer ${token}` };
  expect((await fetch(address('/chat/v1/chats/message', SECURE), { headers })).status).toBe(401);
  expect((await upload(new File(['a'], 'a.txt'), SECURE, headers)).status).toBe(401);
});

test('long polling gives an array of JSON strings', async () => {
  const url = address('/chat/v1/chats/message');
  await fetch(url, { method: 'POST', body: PING });
  expect(await (await fetch(url)).json()).toEqual(['{"state":{"type":"pong"}}']);
  const held = fetch(url);
  await fetch(url, { method: 'POST', body: HELLO });
  expect(await (await held).json()).toEqual([expect.stringContaining('"heard"')]);
});

test('an upload keeps its name, and cannot run as a page', async () => {
  const name = '請求書 №3 (é).html';
  const reply = await upload(new File(['<p>'], name, { type: 'text/html' }));
  const { url, ...details } = (await reply.json()) as { url: string };
  expect(details).toEqual({ type: 'text/html', fileName: name });
  const download = await fetch(url);
  expect(await download.text()).toBe('<p>');
  expect(download.headers.get('content-disposition')).toMatch(/^attachment/);
  expect(download.headers.get('content-security-policy')).toMatch(/^sandbox/);
});

test("a protected upload opens only with its owner's token", async () => {
  const token = await oracle.tokens.issue(SECURE);
  const headers = { Authorization: `Bearer ${token}`, 'x-oda-meta-file-isProtected': 'True' };
  const { url } = (await (await upload(new File(['a'], 'a.txt'), SECURE, headers)).json()) as { url: string };
  expect((await fetch(url)).status).toBe(401);
  expect((await fetch(`${url}?token=${token}`)).status).toBe(200);
});

test('refuses programs, huge files and bodies that are not multipart', async () => {
  expect((await upload(new File(['a'], 'setup.exe'))).status).toBe(415);
  expect((await upload(new File([new Uint8Array(26 * 1024 * 1024)], 'big.txt'))).status).toBe(413);
  expect((await fetch(address('/chat/v1/attachments'), { method: 'POST', body: 'a' })).status).toBe(400);
}, 30_000);

test('serves ranges of a file, and nothing outside its folder', async () => {
  const get = (path: string, Range = '') => fetch(server.origin + path, { headers: { Range } });
  expect(await (await get('/media/chime.wav', 'bytes=8-11')).text()).toBe('WAVE');
  expect((await get('/media/chime.wav', 'bytes=99999999-')).status).toBe(416);
  expect((await get('/..%2Fpackage.json')).status).toBe(404);
  expect((await get('/%E0')).status).toBe(400);
});
