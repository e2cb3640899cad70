/**
 * The proxy that keeps a watsonx API key on a site's server. It needs only Node 20:
 *
 *     const proxy = watsonxProxy({ serviceUrl, apiKey, assistantId, environmentId });
 *     app.use('/watsonx', proxy); // Express, before any body parser
 *
 * The page then sets `backend.url` to `/watsonx`. Put your own sign-in check and rate limit in front of it.
 */
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

export interface ProxySettings {
  /** The service instance's address. */
  serviceUrl: string;
  apiKey: string;
  assistantId: string;
  environmentId: string;
  /** @default 'https://iam.cloud.ibm.com/identity/token' */
  tokenUrl?: string;
}

/** The key could also read logs and change the assistant, so only a conversation's calls pass. */
const ALLOWED_CALL =
  /^(POST \/sessions|POST (\/sessions\/[\w-]+)?\/message(_stream)?|DELETE \/sessions\/[\w-]+)\?version=[\d-]+$/;
const LARGEST_BODY = 256 * 1024;

export function watsonxProxy(settings: ProxySettings): RequestListener {
  const { serviceUrl, apiKey, tokenUrl = 'https://iam.cloud.ibm.com/identity/token' } = settings;
  const prefix = `/v2/assistants/${settings.assistantId}/environments/${settings.environmentId}`;
  let token = { value: '', renewAt: 0 };

  async function currentToken(): Promise<string> {
    if (Date.now() < token.renewAt) return token.value;
    const body = new URLSearchParams({
      grant_type: 'urn:ibm:params:oauth:grant-type:apikey',
      apikey: apiKey,
    });
    const reply = await fetch(tokenUrl, { method: 'POST', body });
    if (!reply.ok) throw new Error(`The token service answered ${reply.status}. Check the API key.`);
    const { access_token, expires_in } = (await reply.json()) as { access_token: string; expires_in: number };
    token = { value: access_token, renewAt: Date.now() + expires_in * 1000 * 0.8 };
    return token.value;
  }

  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url = '' } = request;
    if (!url.startsWith(prefix) || !ALLOWED_CALL.test(`${method} ${url.slice(prefix.length)}`)) {
      return refuse(response, 403, 'The proxy passes only the conversation calls of its own assistant.');
    }
    const body = await readBody(request);
    if (body === undefined) return refuse(response, 413, 'The request is too large.');

    const visitorLeft = new AbortController();
    response.on('close', () => visitorLeft.abort());
    const headers = {
      'Content-Type': 'application/json',
      Accept: request.headers.accept ?? 'application/json',
    };
    const send = async (): Promise<Response> =>
      fetch(serviceUrl + url, {
        method,
        headers: { ...headers, Authorization: `Bearer ${await currentToken()}` },
        body: body || undefined,
        signal: visitorLeft.signal,
      });

    let reply = await send();
    if (reply.status === 401) {
      token.renewAt = 0;
      reply = await send();
    }
    for (const name of ['Content-Type', 'Retry-After']) {
      const value = reply.headers.get(name);
      if (value) response.setHeader(name, value);
    }
    // `no-transform` keeps compressing middleware from holding a stream back.
    response.writeHead(reply.status, { 'Cache-Control': 'no-store, no-transform' });
    await pipeline((reply.body ?? []) as AsyncIterable<Uint8Array>, response);
  }

  return (request, response) => {
    forward(request, response).catch((error: unknown) => {
      if (response.headersSent || response.destroyed) return void response.destroy();
      console.error(`watsonx proxy: ${String(error)}`);
      refuse(response, 502, 'The proxy could not reach the assistant.');
    });
  };
}

async function readBody(request: IncomingMessage): Promise<string | undefined> {
  let body = '';
  for await (const piece of request.setEncoding('utf8') as AsyncIterable<string>) {
    if (body.length <= LARGEST_BODY) body += piece;
  }
  return body.length > LARGEST_BODY ? undefined : body;
}

function refuse(response: ServerResponse, code: number, error: string): void {
  response.writeHead(code, { 'Content-Type': 'application/json' }).end(JSON.stringify({ error, code }));
}
