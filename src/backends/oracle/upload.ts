import { ChatError, type ErrorCode } from '../../model/errors';
import { asChoice, asRecord, asText, parseJson } from '../../model/json';
import type { Attachment } from '../../model/payloads';
import { postForm } from '../../net/post-form';
import type { UploadOptions } from '../backend';
import type { Server } from './server';

const PROTECTION = { 'x-oda-meta-file-isProtected': 'True', 'x-oda-meta-file-authType': 'ChannelClientAuth' };

const REFUSALS: Record<number, [ErrorCode, string]> = {
  403: ['UploadUnauthorized', 'The server does not allow this upload. Check the channel and its domains.'],
  413: ['UploadMaxSize', 'The server finds the file too large. Choose a smaller one.'],
  415: ['UploadBadFile', 'The server does not accept this type of file. Choose another.'],
};

export async function upload(
  server: Server,
  file: File,
  { isProtected, ...options }: UploadOptions & { isProtected: boolean },
): Promise<Attachment> {
  const access = await server.access('http', '/chat/v1/attachments');
  options.signal.throwIfAborted();
  // A page may hand over a Blob, which has no name.
  const title = file.name || 'attachment';
  const form = new FormData();
  form.append('attachment', file, encodeURI(title));
  const headers = {
    ...access.headers,
    'x-oda-meta-file-size': String(file.size),
    ...(isProtected && PROTECTION),
  };

  const { ok, status, body } = await postForm(access.url, form, { ...options, headers });
  const stored = asRecord(parseJson(body));
  const url = asText(stored.url);
  if (ok && url) {
    const [kind] = (asText(stored.type) || file.type).split('/');
    return { type: asChoice(kind, ['image', 'audio', 'video']) ?? 'file', url, title };
  }
  // The retry then goes with a new token.
  if (status === 401 || status === 403) server.rejection();
  const cause = status
    ? `The server answered ${status} and stored no file.`
    : 'The server cannot be reached.';
  const [code, message] = REFUSALS[status] ?? ['UploadNetworkFail', `${cause} Try again.`];
  throw Object.assign(new ChatError(code, message), { cause: status });
}
