import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HttpError, readBody, sendJson } from '../server/http';
import { startServer, type Server } from '../server/server';
import type { Route } from '../server/service';
import { watsonxService } from '../server/watsonx/service';
import { shopAssistant } from '../server/watsonx/shop-assistant';
import { watsonxProxy } from './watsonx-proxy';

const OWN = '/v2/assistants/shop/environments/live';

let ibm: Server;
let site: Server;
let account: { key: string; token?: string; tokensIssued: number; calls: number };

/** A stand-in for IBM: a token service, and the demo's watsonx service behind a check of that token. */
beforeEach(async () => {
  account = { key: 'secret-key', tokensIssued: 0, calls: 0 };
  const service = watsonxService(shopAssistant).routes['POST /watsonx/v2/*'] as Route;
  const guarded: Route = (exchange) => {
    account.calls++;
    if (exchange.request.headers.authorization !== `Bearer ${account.token}`)
      throw new HttpError(401, 'Unauthorized');
    return service(exchange);
  };
  const issueToken: Route = async ({ request, response }) => {
    const form = new URLSearchParams((await readBody(request)).toString());
    if (form.get('apikey') !== account.key) throw new HttpError(400, 'Unknown key');
    account.token = `token-${++account.tokensIssued}`;
    sendJson(response, { access_token: account.token, expires_in: 3600 });
  };
  ibm = await startServer([
    { routes: { 'POST /token': issueToken, 'POST /*': guarded, 'DELETE /*': guarded } },
  ]);

  const proxy = watsonxProxy({
    serviceUrl: `${ibm.origin}/watsonx`,
    tokenUrl: `${ibm.origin}/token`,
    apiKey: 'secret-key',
    assistantId: 'shop',
    environmentId: 'live',
  });
  const route: Route = ({ request, response }) => proxy(request, response);
  site = await startServer([{ routes: { 'GET /*': route, 'POST /*': route, 'DELETE /*': route } }]);
});
afterEach(() => Promise.all([site.close(), ibm.close()]));

function call(path: string, body?: object, method = 'POST') {
  return fetch(`${site.origin}${path}?version=2024-08-25`, { method, body: JSON.stringify(body) });
}

test('carries a whole conversation on one token, streams and errors included', async () => {
  const { session_id } = (await (await call(`${OWN}/sessions`)).json()) as { session_id: string };
  const session = `${OWN}/sessions/${session_id}`;
  const stream = await call(`${session}/message_stream`, { input: { text: 'recipe' } });
  expect(stream.headers.get('Content-Type')).toBe('text/event-stream');
  expect(await stream.text()).toMatch(/partial_item.*final_response/s);

  expect((await call(session, undefined, 'DELETE')).status).toBe(200);
  expect(await (await call(`${session}/message`, {})).json()).toEqual({ error: 'Invalid Session' });
  expect(account.tokensIssued).toBe(1);
});

test('replaces a token that the service no longer takes', async () => {
  await call(`${OWN}/message`, {});
  account.token = 'another';
  expect((await call(`${OWN}/message`, {})).status).toBe(200);
  expect(account.tokensIssued).toBe(2);
});

test('passes nothing but the conversation calls of its own assistant', async () => {
  const replies = await Promise.all([
    call(`${OWN}/logs`, undefined, 'GET'),
    call(OWN, undefined, 'DELETE'),
    call('/v2/assistants/shop/environments/draft/message', {}),
    call(`${OWN}/sessions/..%2F..%2Fdraft/message`, {}),
    call(`${OWN}/message`, { input: { text: 'a'.repeat(300_000) } }),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([403, 403, 403, 403, 413]);
  expect(account.calls).toBe(0);
});

test("a wrong key is explained in the server's log, and not to the page", async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  account.key = 'rotated';
  const reply = await call(`${OWN}/message`, {});
  expect(reply.status).toBe(502);
  expect(await reply.text()).not.toMatch(/key/);
  expect(log).toHaveBeenCalledWith(expect.stringContaining('Check the API key'));
  log.mockRestore();
});
