import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Entry } from '../../conversation/entry';
import type { PopupAction } from '../../model/actions';
import type { Payload } from '../../model/payloads';
import { actionLabel } from '../actions/action-label';
import { ClosePopupContext } from '../actions/action-scope';
import { EntryContext, useWidget } from '../context';
import { Dialog } from '../overlays/dialog';
import { MessageBody } from './message-body';
import { starsOf } from './stars';

interface PopupProps {
  action: PopupAction;
  entry: Entry | undefined;
  onClose: () => void;
  /** Closes the popups that this one was opened from. */
  closeOuter?: () => void;
}

/** A panel's footer is its global actions. Plain buttons join them there. */
function withFooter(payload: Payload): Payload {
  const { actions = [], globalActions = [] } = payload;
  if (payload.type === 'editForm' || payload.actionsDisplay === 'dropdown' || starsOf(payload).length)
    return payload;
  return { ...payload, actions: undefined, globalActions: [...actions, ...globalActions] };
}

/** An action's payload in a dialog or a panel. An answer closes it, with the popups that it was opened from. */
export function Popup({ action, entry, onClose, closeOuter }: PopupProps): VNode {
  const { cx, t } = useWidget();
  const isPanel = action.presentation === 'panel';
  const content = action.popupContent;
  // A form's title heads the dialog, rather than stand under the button's label, which says much the same.
  const formTitle = !action.title && content.type === 'editForm' ? content.title : undefined;
  const payload = useMemo(() => {
    if (content.type === 'editForm' && formTitle) return { ...content, title: undefined };
    return isPanel ? withFooter(content) : content;
  }, [action]);

  function closeAll(): void {
    onClose();
    closeOuter?.();
  }

  return (
    <Dialog
      kind={isPanel ? 'panel' : 'popup'}
      class={cx(action.animated === false && 'popup-still')}
      title={action.title ?? formTitle ?? actionLabel(action, t)}
      onClose={onClose}
    >
      <EntryContext.Provider value={entry}>
        <ClosePopupContext.Provider value={closeAll}>
          <div class={cx(isPanel && 'panel-message')}>
            <MessageBody entry={entry} payload={payload} isNested />
          </div>
        </ClosePopupContext.Provider>
      </EntryContext.Provider>
    </Dialog>
  );
}
