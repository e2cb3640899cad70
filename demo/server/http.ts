import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Exchange } from './service';

/** Thrown by a route to answer with this status and message. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function sendJson(response: ServerResponse, body: unknown, status = 200): void {
  response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(body));
}

/** Sends a file's bytes, or the range of them that a media player asked for. */
export function sendBytes(
  { request, response }: Exchange,
  bytes: Buffer,
  headers: OutgoingHttpHeaders,
): void {
  const size = bytes.length;
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  if (!from && !to) {
    response.writeHead(200, { ...headers, 'Accept-Ranges': 'bytes', 'Content-Length': size }).end(bytes);
    return;
  }
  const first = from ? Number(from) : Math.max(size - Number(to), 0);
  const last = from && to ? Math.min(Number(to), size - 1) : size - 1;
  if (first > last) {
    response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
    return;
  }
  const range = { 'Content-Range': `bytes ${first}-${last}/${size}`, 'Content-Length': last - first + 1 };
  response.writeHead(206, { ...headers, ...range }).end(bytes.subarray(first, last + 1));
}

/** A body over the limit is still read to its end: a browser that is cut off never sees the 413. */
export async function readBody(request: IncomingMessage, limit = 4_000_000): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) throw new HttpError(413, `The body must be at most ${limit} bytes.`);
  return Buffer.concat(chunks);
}

/** Lets a page on any origin use the server. It sets no cookies, so there is no session to borrow. */
export function allowOtherOrigins({ request, response }: Exchange): void {
  const { origin, 'access-control-request-headers': headers } = request.headers;
  response.setHeader('Vary', 'Origin');
  if (!origin) return;
  response.setHeader('Access-Control-Allow-Origin', origin);
  response.setHeader('Access-Control-Allow-Credentials', 'true');
  response.setHeader('Access-Control-Allow-Methods', 'GET, POST, PUT, DELETE');
  if (headers) response.setHeader('Access-Control-Allow-Headers', headers);
}
