import type { Action } from '../../model/actions';
import type { UiTextKey, WidgetContextValue } from '../context';

const DEFAULT_LABELS: Partial<Record<Action['type'], UiTextKey>> = {
  location: 'actionShareLocation',
  postback: 'actionSelect',
  share: 'actionShare',
  submitForm: 'actionSubmit',
  upload: 'actionUpload',
};

/** Bots do leave labels out, and a button still needs a name. */
export function actionLabel(action: Action, t: WidgetContextValue['t']): string {
  const given = action.label ?? action.tooltip;
  if (given) return given;
  if (action.type === 'call') return action.phoneNumber;
  if (action.type === 'client' && action.actionType === 'copyMessageText') return t('actionCopy');
  return t(DEFAULT_LABELS[action.type] ?? 'actionOpen');
}
