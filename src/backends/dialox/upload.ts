import { ChatError } from '../../model/errors';
import { asChoice, asText } from '../../model/json';
import type { Attachment } from '../../model/payloads';
import { onAbort } from '../../net/timing';
import type { UploadOptions } from '../backend';
import type { ChannelLine } from './line';

/** Resolves with the status, which is 0 after a network error. `fetch` cannot report progress. */
function put(url: string, file: File, type: string, options: UploadOptions): Promise<number> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('PUT', url);
    request.setRequestHeader('Content-Type', type);
    request.upload.onprogress = ({ loaded, total }) => total && options.onProgress(loaded / total);
    request.onloadend = () => resolve(request.status);
    request.send(file);
    onAbort(options.signal, () => request.abort());
  });
}

export async function upload(
  push: ChannelLine['push'],
  file: File,
  options: UploadOptions,
): Promise<Attachment> {
  const type = file.type || 'application/octet-stream';
  const place = await push('get_upload_url', { type }).catch(() => undefined);
  const [target, url] = [asText(place?.upload_url), asText(place?.public_url)];
  const status = target && url ? await put(target, file, type, options) : 0;
  if (status < 200 || status > 299) {
    throw new ChatError('UploadNetworkFail', `DialoX did not store the file (status ${status}). Try again.`);
  }
  return { type: asChoice(type.split('/')[0], ['image', 'audio', 'video']) ?? 'file', url, title: file.name };
}
