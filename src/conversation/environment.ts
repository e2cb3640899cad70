import type { Texts } from '../i18n/texts';
import type { Emit } from '../model/events';
import type { Teardown } from '../model/teardown';
import type { Delegates } from './delegates';
import type { ConversationSettings } from './settings';

/** What every part of a conversation is given. */
export interface Environment {
  readonly settings: ConversationSettings;
  readonly delegates: Delegates;
  readonly texts: Texts;
  readonly emit: Emit;
  /** Run when the instance is destroyed. */
  readonly teardown: Teardown;
  /** Tells the developer, once. */
  warn(text: string): void;
}
