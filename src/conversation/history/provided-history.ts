import { parseJson } from '../../model/json';
import type { Message } from '../../model/message';
import { createTimer } from '../../model/teardown';
import type { Environment } from '../environment';
import type { HistoryProvider } from '../settings';
import { readMessageList, writeRecord } from './records';
import type { HistoryStore } from './stored-history';

/** The connection waits for the history, so it cannot wait for ever. */
const LOAD_TIMEOUT = 10_000;

/** History in the page's hands. A provider can only append, so each message is handed over once. */
export function createProvidedHistory(
  { settings, teardown, warn }: Environment,
  provider: HistoryProvider,
): HistoryStore {
  const query = { threadId: settings.threadId };
  const saved = new Set<string>();

  async function attempt<T>(use: () => T): Promise<Awaited<T> | undefined> {
    try {
      return await use();
    } catch (error) {
      warn(`"conversationHistoryProvider" failed, and the chat goes on without it: ${String(error)}`);
      return undefined;
    }
  }

  return {
    async load() {
      const timer = createTimer();
      const overdue = new Promise<never>((_, reject) =>
        timer.start(LOAD_TIMEOUT, () => reject(new Error('getMessages gave no answer.'))),
      );
      teardown.add(timer.stop);
      const answer = await attempt(() => Promise.race([provider.getMessages(query), overdue]));
      timer.stop();
      const records = readMessageList(answer?.messages);
      for (const { id } of records) saved.add(id);
      return records;
    },
    save({ id, date, message }) {
      if (saved.has(id)) return;
      saved.add(id);
      void attempt(() => provider.saveMessage(parseJson(writeRecord({ ...message, date })) as Message));
    },
    remove: (id) => void saved.delete(id),
    clear: () => void attempt(() => provider.deleteMessages(query)),
  };
}
