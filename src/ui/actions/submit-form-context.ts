import { createContext, type RefObject } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { SubmitFormAction } from '../../model/actions';

export type SubmitForm = (action: SubmitFormAction) => unknown;

/** One slot for each message or popup, so that actions outside a form's own element reach it too. */
export const SubmitFormContext = createContext<RefObject<SubmitForm | undefined> | undefined>(undefined);

/** Makes an edit form the receiver of every `submitForm` action of its message. */
export function useSubmitForm(submit: SubmitForm): void {
  const slot = useContext(SubmitFormContext);
  useLayoutEffect(() => {
    if (!slot) return;
    slot.current = submit;
    return () => void (slot.current = undefined);
  });
}
