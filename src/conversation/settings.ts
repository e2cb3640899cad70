import type { TextTable } from '../i18n/texts';
import { isRecord, type JsonObject } from '../model/json';
import type { Message, MessagePayload, OutgoingMessage } from '../model/message';
import { number, object, off, on, oneOf, text, type Rules } from '../model/setting-rules';
import type { Delegate } from './delegates';

export interface MultiLangChat {
  /** The entries of the language menu. Without them there is no menu. */
  supportedLangs?: { lang: string; label?: string }[];
  /** The first language. `null` or `und` lets the bot detect it. */
  primary?: string | null;
}

/** Keeps history where the page likes, with `storageType: 'custom'`. */
export interface HistoryProvider {
  getMessages(query: { threadId?: string }): Promise<{ messages: Message[] }>;
  saveMessage(message: Message): unknown;
  deleteMessages(query: { threadId?: string }): unknown;
}

/** The settings that hold on every back end, with or without an interface. */
export interface ConversationSettings {
  /** The prefix of class names, ids and storage keys. @default 'oda-chat' */
  name: string;
  /** Draws nothing. @default false */
  enableHeadless: boolean;
  /** Fills `targetElement` instead of floating. @default false */
  embedded: boolean;
  /** Starts with the chat open. @default false */
  openChatOnLoad: boolean;
  /** The page's hooks into the conversation. */
  delegate: Delegate;
  /** The language of the interface. @default the browser's */
  locale: string | undefined;
  /** Texts for each locale. */
  i18n: Record<string, TextTable>;
  /** The language of the conversation, and a menu to choose it from. */
  multiLangChat: MultiLangChat | undefined;
  /** Sent unseen when the conversation starts. */
  initUserHiddenMessage: string | MessagePayload | OutgoingMessage | undefined;
  /** Sent before the first message, as `{ profile: { … } }`. */
  initUserProfile: JsonObject | undefined;
  /** `init` sends the two above on connecting, without waiting for the chat to open. @default { sendAt: 'expand' } */
  initMessageOptions: { sendAt?: 'expand' | 'init' };
  /** Keeps the conversation across page loads. @default false */
  enableLocalConversationHistory: boolean;
  /** Where history is kept. @default 'localStorage' */
  storageType: 'localStorage' | 'sessionStorage' | 'custom';
  /** The page's own store, for `storageType: 'custom'`. */
  conversationHistoryProvider: HistoryProvider | undefined;
  /** Sent with each message, and given to a custom history provider. */
  threadId: string | undefined;
  /** The number of messages that history keeps. @default 2000 */
  messageCacheSizeLimit: number;
  /** Shares the conversation, and one connection, among a user's tabs. @default true */
  enableTabsSync: boolean;
  /** Seconds of waiting after which the typing indicator hides. @default 30 */
  typingIndicatorTimeout: number;
  /** Says a few words while a reply is late. @default false */
  enableDefaultClientResponse: boolean;
  /** Seconds before the first of those. @default 5 */
  defaultGreetingTimeout: number;
  /** Seconds between the later ones. @default 5 */
  defaultWaitMessageInterval: number;
  /** Offers a button that drops the reply to the last message. @default false */
  enableCancelResponse: boolean;
  /** Tells a live agent when the visitor types. @default false */
  enableSendTypingStatus: boolean;
  /** Also shows the agent what is being typed. @default false */
  enableAgentSneakPreview: boolean;
  /** Seconds between typing reports, 3 at least. @default 3 */
  typingStatusInterval: number;
  /** Suggests completions while the visitor types. @default false */
  enableAutocomplete: boolean;
  /** Remembers the suggestions for each query. @default false */
  enableAutocompleteClientCache: boolean;
}

export const CONVERSATION_RULES: Rules<ConversationSettings> = {
  name: {
    fallback: 'oda-chat',
    expects: 'a CSS class name',
    read: (value) => text.read(value)?.match(/^[\p{L}_][\p{L}\d_-]*$/u)?.[0],
  },
  enableHeadless: off,
  embedded: off,
  openChatOnLoad: off,
  delegate: object({}),
  locale: text,
  i18n: object({}),
  multiLangChat: object(undefined),
  initUserHiddenMessage: {
    ...text,
    expects: 'a string or a message',
    read: (value) => (isRecord(value) ? value : text.read(value)),
  },
  initUserProfile: object(undefined),
  initMessageOptions: object({}),
  enableLocalConversationHistory: off,
  storageType: oneOf('localStorage', 'sessionStorage', 'custom'),
  conversationHistoryProvider: object(undefined),
  threadId: text,
  messageCacheSizeLimit: number(2000),
  enableTabsSync: on,
  typingIndicatorTimeout: number(30),
  enableDefaultClientResponse: off,
  defaultGreetingTimeout: number(5),
  defaultWaitMessageInterval: number(5, 0.1),
  enableCancelResponse: off,
  enableSendTypingStatus: off,
  enableAgentSneakPreview: off,
  typingStatusInterval: number(3, 3),
  enableAutocomplete: off,
  enableAutocompleteClientCache: off,
};
