import { toChatError, type ErrorCode } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { UiTextKey, WidgetContextValue } from '../context';

const REASONS: Partial<Record<ErrorCode, UiTextKey>> = {
  ConnectionNone: 'sendNotConnected',
  MessageTooLong: 'sendTooLong',
  OutboxFull: 'sendOutboxFull',
};

/** Tells the visitor why something of theirs was not sent. */
export function explainRefusal({ notice, t, texts }: WidgetContextValue, thrown: unknown): void {
  const { code, limit = LIMITS.textLength } = toChatError(thrown);
  notice.value = t(REASONS[code] ?? 'sendInvalid', limit.toLocaleString(texts.formatLocale.peek()));
}
