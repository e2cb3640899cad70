import { useMemo } from 'preact/hooks';
import type { Form } from '../../model/fields';
import type { Payload } from '../../model/payloads';
import { readPayload } from '../../model/read-payload';
import { useEntry, useWidget } from '../context';
import { createDrafts, type FieldDraft } from './draft';

/** By the message or popup that holds the form, so that drafts outlive a component that scrolls away. */
const draftsByOwner = new WeakMap<object, FieldDraft[]>();

export function keepDrafts(owner: object, drafts: FieldDraft[]): void {
  draftsByOwner.set(owner, drafts);
}

/** The drafts of the form that a payload shows. `owner` is the entry's message, if that is the payload itself. */
export function useDrafts(payload: Payload, form: Form): { drafts: FieldDraft[]; owner: object } {
  const { texts } = useWidget();
  const message = useEntry()?.message.peek();
  const owner = useMemo(() => {
    // A form in a popup shares the entry, but is not its payload.
    const isOwn = message && JSON.stringify(readPayload(message.messagePayload)) === JSON.stringify(payload);
    return isOwn ? message : payload;
  }, [message, payload]);
  const drafts = draftsByOwner.get(owner) ?? createDrafts(form, texts.formatLocale.peek());
  keepDrafts(owner, drafts);
  return { drafts, owner };
}
