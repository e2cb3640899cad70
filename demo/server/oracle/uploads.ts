import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { LIMITS } from '../../../src/model/limits';
import { HttpError, readBody, sendBytes, sendJson } from '../http';
import type { Exchange, Service } from '../service';
import type { Identity } from './bot';
import { authenticate, bearerOf, type Tokens } from './tokens';

export interface Upload {
  name: string;
  type: string;
  bytes: Buffer;
  /** Set on a protected file: only this user's token opens it. */
  owner?: Identity;
}

const PATH = '/chat/v1/attachments';
const MULTIPART_OVERHEAD = 16_384;
const BYTES_KEPT = 8 * LIMITS.uploadSize;
const PROGRAM = /\.(bat|cmd|com|dll|exe|msi|sh)$/i;
const SHOWN_INLINE = /^(image|audio|video)\/[\w.-]+$/;

/** Files are kept in `uploads`, in memory, by id. The oldest make room for new ones. */
export function uploadRoutes(tokens: Tokens, uploads: Map<string, Upload>): Service['routes'] {
  function keep(upload: Upload): string {
    const id = randomUUID();
    let size = 0;
    for (const [key, { bytes }] of [...uploads.set(id, upload)].reverse()) {
      size += bytes.length;
      if (size > BYTES_KEPT) uploads.delete(key);
    }
    return id;
  }

  async function receive(exchange: Exchange): Promise<void> {
    const { request, response, url } = exchange;
    const identity = await authenticate(exchange, tokens);
    const file = await readAttachment(request);
    const name = decodeName(file.name);
    if (file.size > LIMITS.uploadSize) throw new HttpError(413, 'A file must be at most 25 MB.');
    if (PROGRAM.test(name)) throw new HttpError(415, 'Programs are not accepted.');
    const type = file.type || 'application/octet-stream';
    const owner = request.headers['x-oda-meta-file-isprotected'] === 'True' ? identity : undefined;
    const id = keep({ name, type, owner, bytes: Buffer.from(await file.arrayBuffer()) });
    sendJson(response, { url: `${url.origin}${PATH}/${id}`, type, fileName: name });
  }

  async function serve(exchange: Exchange): Promise<void> {
    const { request, url } = exchange;
    const upload = uploads.get(url.pathname.slice(PATH.length + 1));
    if (!upload) throw new HttpError(404, 'There is no such attachment.');
    const token = url.searchParams.get('token') ?? bearerOf(request);
    if (upload.owner && !(await tokens.verify(token, upload.owner))) {
      throw new HttpError(401, "This attachment needs its owner's token, as ?token=.");
    }
    // HTML and SVG from a visitor must never run as a page of this origin.
    const disposition = SHOWN_INLINE.test(upload.type) ? 'inline' : 'attachment';
    sendBytes(exchange, upload.bytes, {
      'Content-Type': upload.type,
      'Content-Disposition': `${disposition}; filename*=UTF-8''${encodeName(upload.name)}`,
      'Content-Security-Policy': "sandbox; default-src 'none'; media-src 'self'",
    });
  }

  return { [`POST ${PATH}`]: receive, [`GET ${PATH}/*`]: serve };
}

async function readAttachment(request: IncomingMessage): Promise<File> {
  const body = await readBody(request, LIMITS.uploadSize + MULTIPART_OVERHEAD);
  const headers = { 'Content-Type': request.headers['content-type'] ?? '' };
  const form = await new Response(body, { headers }).formData().catch(() => undefined);
  const part = form?.get('attachment');
  if (!part || typeof part === 'string') {
    throw new HttpError(400, 'The body must be multipart, with a file in the part "attachment".');
  }
  return part;
}

/** The widget sends the name URI-encoded; other clients may not. */
function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** RFC 8187 reserves four characters that `encodeURIComponent` leaves. */
function encodeName(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}
