import { useContext } from 'preact/hooks';
import type { Entry } from '../../conversation/entry';
import type { Action } from '../../model/actions';
import { asRecord } from '../../model/json';
import { pickFiles } from '../composer/pick-files';
import { shareLocation } from '../composer/share-location';
import { useEntry, useWidget } from '../context';
import { openLink } from '../links/open-link';
import type { Widget } from '../widget';
import { ClosePopupContext, PayloadContext } from './action-scope';
import { copyText, shareText } from './share-text';
import { SubmitFormContext } from './submit-form-context';
import { useAnswer } from './use-answer';

export interface ActionControl {
  /** Does nothing while disabled. Given the click, it ignores the second half of a double click. */
  run: (event?: Event) => unknown;
  isDisabled: boolean;
}

/** Whether `disablePastActions` has put this type of action out of use in an entry. */
export function isSpent(
  { settings }: Widget,
  entry: Entry | undefined,
  type: Action['type'] | undefined,
): boolean {
  const mode = settings.disablePastActions;
  const applies = mode === 'all' || (mode === 'postback' && (type === 'postback' || type === 'submitForm'));
  return applies && Boolean(entry?.isPast.value);
}

export function useIsSpent(type: Action['type'] | undefined): boolean {
  return isSpent(useWidget(), useEntry(), type);
}

/** Gives the function that carries out any action of the current message. */
export function usePerform(): (action: Action) => unknown {
  const context = useWidget();
  const entry = useEntry();
  const payload = useContext(PayloadContext);
  const form = useContext(SubmitFormContext);
  const closePopup = useContext(ClosePopupContext);
  const answer = useAnswer();
  const inPlace = { hidden: true, about: entry };

  return (action) => {
    switch (action.type) {
      case 'postback': {
        const { label, text = label, postback = text ?? '', hidden } = action;
        const isHidden = hidden || asRecord(postback)['system.replaceMessage'];
        return answer({ type: 'postback', text, postback }, isHidden ? inPlace : {});
      }
      case 'submitForm':
        if (form?.current) return form.current(action);
        return answer({ type: 'formSubmission', submittedFields: {}, postback: action.postback }, inPlace);
      case 'url':
      case 'webview':
        if (!action.url) return (context.notice.value = context.t('linkRefused'));
        return openLink(
          context,
          action.url,
          action.type === 'webview' ? context.cx('webview') : action.target,
        );
      case 'call':
        return openLink(
          context,
          `tel:${action.phoneNumber.replace(/^tel:|\s/gi, '').replaceAll('#', '%23')}`,
        );
      case 'location':
        closePopup?.();
        return shareLocation(context);
      case 'upload':
        closePopup?.();
        return pickFiles(context, action);
      case 'share':
        return shareText(context, payload);
      case 'popup':
        return context.overlays.open((close, { Popup }) => (
          <Popup action={action} entry={entry} onClose={close} closeOuter={closePopup} />
        ));
      case 'client':
        if (action.actionType === 'copyMessageText') void copyText(context, payload);
        return context.emit(action.actionType, action);
    }
  };
}

export function useAction(action: Action | undefined): ActionControl {
  const perform = usePerform();
  const isDisabled = useIsSpent(action?.type);
  return {
    isDisabled,
    run(event) {
      const isRepeat = event instanceof MouseEvent && event.detail > 1;
      return action && !isDisabled && !isRepeat && perform(action);
    },
  };
}
