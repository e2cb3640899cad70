import type { Entry } from '../../conversation/entry';
import type { PopupAction } from '../../model/actions';
import { actionLabel } from '../actions/action-label';
import { ClosePopupContext } from '../actions/action-scope';
import { EntryContext, type WidgetContextValue } from '../context';
import { Dialog } from '../overlays/dialog';
import { MessageBody } from './message-body';

/** Shows an action's payload in a dialog. An answer closes it, with the popups that it was opened from. */
export function openPopup(
  { cx, overlays, t }: WidgetContextValue,
  action: PopupAction,
  entry: Entry | undefined,
  closeOuter?: () => void,
): void {
  overlays.open((close) => (
    <Dialog title={actionLabel(action, t)} onClose={close}>
      <EntryContext.Provider value={entry}>
        <ClosePopupContext.Provider
          value={() => {
            close();
            closeOuter?.();
          }}
        >
          <div class={cx('popup-message')}>
            <MessageBody entry={entry} payload={action.popupContent} />
          </div>
        </ClosePopupContext.Provider>
      </EntryContext.Provider>
    </Dialog>
  ));
}
