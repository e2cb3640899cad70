import type { Entry } from '../../conversation/entry';
import type { PopupAction } from '../../model/actions';
import type { Payload } from '../../model/payloads';
import { actionLabel } from '../actions/action-label';
import { ClosePopupContext } from '../actions/action-scope';
import { EntryContext, type WidgetContextValue } from '../context';
import { Dialog } from '../overlays/dialog';
import { MessageBody } from './message-body';
import { starsOf } from './rating';

/** A panel's footer is its global actions. Plain buttons join them there. */
function withFooter(payload: Payload): Payload {
  const { actions = [], globalActions = [] } = payload;
  if (payload.type === 'editForm' || payload.actionsDisplay === 'dropdown' || starsOf(payload).length)
    return payload;
  return { ...payload, actions: undefined, globalActions: [...actions, ...globalActions] };
}

/** Shows an action's payload in a dialog or a panel. An answer closes it, with the popups that it was opened from. */
export function openPopup(
  { cx, overlays, t }: WidgetContextValue,
  action: PopupAction,
  entry: Entry | undefined,
  closeOuter?: () => void,
): void {
  const isPanel = action.presentation === 'panel';
  const payload = isPanel ? withFooter(action.popupContent) : action.popupContent;
  overlays.open((close) => (
    <Dialog
      kind={isPanel ? 'panel' : 'popup'}
      class={cx(action.animated === false && 'popup-still')}
      title={action.title ?? actionLabel(action, t)}
      onClose={close}
    >
      <EntryContext.Provider value={entry}>
        <ClosePopupContext.Provider
          value={() => {
            close();
            closeOuter?.();
          }}
        >
          <div class={cx(isPanel && 'panel-message')}>
            <MessageBody entry={entry} payload={payload} isNested />
          </div>
        </ClosePopupContext.Provider>
      </EntryContext.Provider>
    </Dialog>
  ));
}
