import { createContext, type RefObject } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { SubmitFormAction } from '../../model/actions';

export type SubmitForm = (action: SubmitFormAction) => unknown;

/** One slot for each message or popup, so that actions outside a form's own element reach it too. */
export const SubmitFormContext = createContext<RefObject<SubmitForm | undefined> | undefined>(undefined);

/** Makes an edit form the receiver of every `submitForm` action of its message. */
export function useSubmitForm(submit: SubmitForm | undefined): void {
  const slot = useContext(SubmitFormContext);
  useLayoutEffect(() => {
    if (!slot || !submit) return;
    slot.current = submit;
    return () => void (slot.current = undefined);
  });
}

/** The slot for a payload's actions. A nested form keeps its own buttons, and takes those around it too. */
export function useFormSlot(isForm: boolean): RefObject<SubmitForm | undefined> {
  const outer = useContext(SubmitFormContext);
  const own = useRef<SubmitForm | undefined>(undefined);
  useSubmitForm(isForm ? (action) => own.current?.(action) : undefined);
  return isForm ? own : (outer ?? own);
}
