import type { MESSAGES_TEXTS } from '../../i18n/english/messages';
import type { Translate } from '../../i18n/texts';
import type { Action } from '../../model/actions';

type MessageTextKey = keyof typeof MESSAGES_TEXTS;

const DEFAULT_LABELS: Partial<Record<Action['type'], MessageTextKey>> = {
  location: 'actionShareLocation',
  postback: 'actionSelect',
  share: 'actionShare',
  submitForm: 'actionSubmit',
  upload: 'actionUpload',
};

/** Bots do leave labels out, and a button still needs a name. */
export function actionLabel(action: Action, t: Translate<MessageTextKey>): string {
  const given = action.label ?? action.tooltip;
  if (given) return given;
  if (action.type === 'call') return action.phoneNumber;
  if (action.type === 'client' && action.actionType === 'copyMessageText') return t('actionCopy');
  return t(DEFAULT_LABELS[action.type] ?? 'actionOpen');
}
