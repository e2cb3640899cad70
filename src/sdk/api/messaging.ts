import type { Delegate } from '../../conversation/delegates';
import type { Sendable } from '../../conversation/outgoing';
import type { UploadResult } from '../../conversation/uploads';
import type { TypingStatus } from '../../model/control-payloads';
import { asChoice, asRecord, asText, copyJson, type JsonObject } from '../../model/json';
import type { OutgoingMessage } from '../../model/message';
import type { Instance } from '../instance';

export interface MessagingMethods {
  /**
   * Sends a text, a payload or a whole envelope as the visitor. While the link is down it waits in the outbox.
   * Resolves with the message, or with `undefined` if a delegate dropped it. With `hidden`, no bubble is drawn.
   */
  sendMessage(message: Sendable, options?: { hidden?: boolean }): Promise<OutgoingMessage | undefined>;
  /** Uploads a file and sends it. Resolves with its `url` and `type`, and the envelope that was sent. */
  sendAttachment(file: File): Promise<UploadResult>;
  /** Tells a live agent that the visitor is typing (`RESPONDING`) or has stopped (`LISTENING`). */
  sendUserTypingStatus(status: TypingStatus, text?: string): void;
  /** Sends `{ profile }`, with or without a `messagePayload`. Nothing is drawn. */
  updateUser(details: OutgoingMessage): Promise<OutgoingMessage | undefined>;
  /** Tells the bot which part of the application the visitor is in. */
  updateChatContext(
    context: string,
    fieldIdsByName?: JsonObject,
    properties?: JsonObject,
    threadId?: string,
    details?: { event?: unknown; semanticObject?: unknown },
  ): Promise<OutgoingMessage | undefined>;
  /** The variables that the bot and the page share: watsonx's context, or an AG-UI agent's state. */
  getContext(): JsonObject;
  /** Merges variables into those. They travel with the next message. */
  setContext(values: JsonObject): Promise<void>;
  /** Starts a new conversation under the present one. */
  restartChat(): Promise<void>;
  /** Completions for a text. Needs `enableAutocomplete`, and rejects after 10 seconds without an answer. */
  getSuggestions(query: string): Promise<string[]>;
  /** Shows the typing indicator until a reply comes or `typingIndicatorTimeout` passes. Needs a connection. */
  showTypingIndicator(): void;
  /** Replaces all the delegates. Without an argument, removes them. */
  setDelegate(delegate?: Delegate): void;
  /** Sets the language of the conversation. `und`, `null` or a tag that the menu lacks lets the bot detect it. */
  setPrimaryChatLanguage(languageTag: string | null): void;
}

export function messagingMethods({ call, conversation, warn }: Instance): MessagingMethods {
  const { outbox, connection } = conversation;
  return {
    sendMessage: async (message, options) =>
      call.peek()?.takeSecret(message) ? undefined : outbox.send(message, { hidden: options?.hidden }),
    sendAttachment: (file) => conversation.upload(file),
    sendUserTypingStatus(status, text) {
      const known = asChoice(status, ['RESPONDING', 'LISTENING']);
      if (known) connection.link()?.sendTyping?.(known, asText(text));
      else warn('sendUserTypingStatus() takes "RESPONDING" or "LISTENING".');
    },
    updateUser: (details) => outbox.send(details, { hidden: true, verbatim: true }),
    updateChatContext: (context, fieldIdsByName, properties, threadId, details) =>
      outbox.send({
        messagePayload: {
          type: 'updateApplicationContextCommand',
          source: 'chatWindow',
          context,
          fieldIdsByName,
          properties,
          ...details,
        },
        threadId,
      }),
    getContext: () => copyJson(connection.backend.peek()?.getContext?.() ?? {}),
    async setContext(values) {
      const backend = connection.backend.peek() ?? (await connection.identify())[0];
      if (backend.setContext) backend.setContext(copyJson(asRecord(values)));
      else warn('This back end has no context variables, so setContext() does nothing.');
    },
    restartChat: conversation.restart,
    getSuggestions: conversation.suggest,
    showTypingIndicator() {
      if (connection.link()) conversation.turn.showTyping();
    },
    setDelegate: conversation.delegates.set,
    setPrimaryChatLanguage: conversation.language.choose,
  };
}
