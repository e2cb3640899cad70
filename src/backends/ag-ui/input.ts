import { ChatError } from '../../model/errors';
import { asChoice, asText, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import type { Attachment } from '../../model/payloads';
import type { UploadOptions } from '../backend';
import type { AgUiOptions } from './options';

/** An inline file travels again with every later run. */
const INLINE_LIMIT = 5 * 1024 * 1024;
/** Few enough to pass as arguments. */
const BYTES_AT_ONCE = 8192;

/** Turns what the visitor sends into the content of a user message. */
export interface Input {
  upload(file: File, options: UploadOptions): Promise<Attachment>;
  /** Throws for a payload that the protocol has no place for. */
  contentOf(payload: MessagePayload): unknown;
  /** Frees the addresses under which inline files are shown. */
  release(): void;
}

async function toBase64(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BYTES_AT_ONCE));
  }
  return btoa(binary);
}

export function createInput(options: AgUiOptions): Input {
  const sources = new Map<string, JsonObject>();

  function partOf({ type, url = '' }: Attachment): JsonObject {
    const source = sources.get(url);
    if (!source && url.startsWith('blob:'))
      throw new ChatError('UploadBadFile', 'The file is no longer at hand. Choose it again.');
    return { type: type === 'file' ? 'document' : type, source: source ?? { type: 'url', value: url } };
  }

  return {
    async upload(file, uploadOptions) {
      if (!options.upload && file.size > INLINE_LIMIT) {
        throw new ChatError('UploadMaxSize', 'Choose a smaller file, or set "backend.upload".', INLINE_LIMIT);
      }
      const mimeType = file.type || 'application/octet-stream';
      const value = await (options.upload?.(file, uploadOptions) ?? toBase64(file));
      const url = options.upload ? value : URL.createObjectURL(file);
      sources.set(url, { type: options.upload ? 'url' : 'data', value, mimeType });
      return {
        type: asChoice(mimeType.split('/')[0], ['image', 'audio', 'video']) ?? 'file',
        url,
        title: file.name,
      };
    },
    contentOf(payload) {
      switch (payload.type) {
        case 'text':
          return payload.text;
        case 'postback':
          return asText(payload.postback) ?? payload.text ?? JSON.stringify(payload.postback);
        case 'location':
          return `${payload.location.latitude}, ${payload.location.longitude}`;
        case 'formSubmission':
          return JSON.stringify(payload.submittedFields);
        case 'attachment':
          return [partOf(payload.attachment)];
        default:
          throw new ChatError(
            'MessageInvalid',
            `AG-UI takes no "${payload.type}" message. Send a text, or use setContext().`,
          );
      }
    },
    release() {
      for (const [url, { type }] of sources) if (type === 'data') URL.revokeObjectURL(url);
      sources.clear();
    },
  };
}
