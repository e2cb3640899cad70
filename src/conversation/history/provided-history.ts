import { parseJson } from '../../model/json';
import type { Message } from '../../model/message';
import type { Environment } from '../environment';
import type { HistoryProvider } from '../settings';
import { readMessageList, writeRecord } from './records';
import type { HistoryStore } from './stored-history';

/** History in the page's hands. A provider can only append, so each message is handed over once. */
export function createProvidedHistory(
  { settings, warn }: Environment,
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
      const records = readMessageList((await attempt(() => provider.getMessages(query)))?.messages);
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
