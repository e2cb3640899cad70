import { toRecord } from '../../conversation/entry';
import { copyJson } from '../../model/json';
import type { Message } from '../../model/message';
import { text } from '../../model/setting-rules';
import type { Instance } from '../instance';

/** The counts come under the guide's names and under those of Oracle's shipped SDK. */
export interface ConversationHistory {
  userId: string;
  /** Oldest first. `date` is in epoch milliseconds. */
  messages: (Message & { date: number; isRead: boolean })[];
  messageCount: number;
  messagesCount: number;
  unread: number;
  unreadCount: number;
}

export interface HistoryMethods {
  /** The conversation so far, whether history is stored or not. */
  getConversationHistory(): ConversationHistory;
  /**
   * Erases a user's stored messages.
   * @param userId Defaults to the present user.
   * @param shouldClearWidget Whether the present user's transcript is erased too. Defaults to `true`.
   */
  clearConversationHistory(userId?: string, shouldClearWidget?: boolean): void;
  /**
   * Erases the stored messages of every user.
   * @param shouldClearWidget Whether the transcript is erased too. Defaults to `true`.
   */
  clearAllConversationsHistory(shouldClearWidget?: boolean): void;
  /** The number of replies that came while the chat was closed or hidden. */
  getUnreadMessagesCount(): number;
  /** Sets that number to 0. */
  setAllMessagesAsRead(): void;
}

export function historyMethods({ conversation }: Instance): HistoryMethods {
  const { transcript, history, presence } = conversation;
  /** Entries up to this id are still on screen, but no longer part of the history. */
  let clearedUpTo = '';

  function clearPresentUser(shouldClearWidget: boolean): void {
    if (shouldClearWidget) return conversation.erase();
    clearedUpTo = transcript.nextId();
    history.clear();
  }

  return {
    getConversationHistory() {
      const entries = transcript.entries
        .peek()
        .filter(({ id, message }) => id > clearedUpTo && !message.peek().isTransient);
      const unread = presence.unreadCount.peek();
      const unreadEntries = new Set(
        unread ? entries.filter(({ side }) => side === 'bot').slice(-unread) : [],
      );
      const messages = entries.map((entry) => ({
        ...copyJson(toRecord(entry).message),
        date: entry.date,
        isRead: !unreadEntries.has(entry),
      }));
      const count = messages.length;
      const userId = conversation.userId.peek();
      return { userId, messages, messageCount: count, messagesCount: count, unread, unreadCount: unread };
    },
    clearConversationHistory(userId, shouldClearWidget = true) {
      const named = text.read(userId);
      if (named && named !== conversation.userId.peek()) history.clear(named);
      else clearPresentUser(shouldClearWidget);
    },
    clearAllConversationsHistory(shouldClearWidget = true) {
      clearPresentUser(shouldClearWidget);
      history.clearEveryone();
    },
    getUnreadMessagesCount: () => presence.unreadCount.peek(),
    setAllMessagesAsRead: presence.markAllRead,
  };
}
