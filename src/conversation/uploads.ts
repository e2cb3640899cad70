import { ChatError, toChatError } from '../model/errors';
import { asChoice } from '../model/json';
import { LIMITS } from '../model/limits';
import type { OutgoingMessage } from '../model/message';
import type { Attachment } from '../model/payloads';
import type { Connection } from './connection';
import type { Outbox } from './outbox';
import type { Transcript } from './transcript';

export interface UploadLimits {
  /** In bytes. @default 25 MB, which is also the most */
  maxSize?: number;
  /** `false` refuses the file for its type. @default true */
  isAllowed?: boolean;
}

/** Where the file is stored, and the envelope that told the bot of it. */
export type UploadResult = Attachment & OutgoingMessage;

export interface Uploads {
  /** Draws the file's bubble, with its progress or the reason for a refusal. Rejects with a `ChatError`. */
  start(file: File, limits?: UploadLimits): Promise<UploadResult>;
  cancelAll(): void;
}

function refusalOf(
  file: File,
  { maxSize = Infinity, isAllowed = true }: UploadLimits,
): ChatError | undefined {
  const limit = Math.min(maxSize, LIMITS.uploadSize);
  if (!isAllowed) return new ChatError('UploadBadFile', 'This type of file is not accepted. Choose another.');
  if (!file.size) return new ChatError('UploadZeroSize', 'The file is empty. Choose another.');
  return file.size > limit
    ? new ChatError('UploadMaxSize', `Choose a file of ${limit} bytes or less.`, limit)
    : undefined;
}

export function createUploads(connection: Connection, transcript: Transcript, outbox: Outbox): Uploads {
  const running = new Set<AbortController>();

  async function start(file: File, limits: UploadLimits = {}): Promise<UploadResult> {
    if (!(file instanceof Blob)) throw new ChatError('UploadBadFile', 'Pass a File.');
    if (!connection.isWanted())
      throw new ChatError('ConnectionNone', 'There is no connection. Call connect() first.');
    const type = asChoice(file.type.split('/')[0], ['image', 'audio', 'video']) ?? 'file';
    const entry = transcript.add({
      messagePayload: { type: 'attachment', attachment: { type, title: file.name } },
      isTransient: true,
    });

    async function attempt(): Promise<UploadResult> {
      const controller = new AbortController();
      const { signal } = controller;
      function onProgress(progress: number): void {
        entry.delivery.value = { state: 'uploading', progress, cancel: () => controller.abort() };
      }
      running.add(controller);
      try {
        const refusal = refusalOf(file, limits);
        if (refusal) throw refusal;
        onProgress(0);
        const [backend] = await connection.identify();
        if (!backend.upload) throw new ChatError('UploadBadFile', 'This back end takes no files.');
        const attachment = await backend.upload(file, { signal, onProgress });
        signal.throwIfAborted();
        const sent = await outbox.send({ type: 'attachment', attachment }, { into: entry });
        if (!sent) transcript.remove(entry);
        return { ...attachment, ...sent };
      } catch (thrown) {
        if (signal.aborted) {
          transcript.remove(entry);
          throw new ChatError('UploadCancelled', 'The upload was cancelled.');
        }
        const error = toChatError(thrown, 'UploadNetworkFail');
        const isFinal = ['UploadBadFile', 'UploadZeroSize', 'UploadMaxSize'].includes(error.code);
        const retry = (): void => void attempt().catch(() => undefined);
        entry.delivery.value = { state: 'failed', error, retry: isFinal ? undefined : retry };
        throw error;
      } finally {
        running.delete(controller);
      }
    }

    return attempt();
  }

  return { start, cancelAll: () => running.forEach((controller) => controller.abort()) };
}
