import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { randomId } from '../../model/ids';
import type { RawPayload } from '../../model/payloads';
import { useEntry, useWidget } from '../context';
import { PageSlot } from '../controls/page-slot';

/** Offers a nested `raw` payload to the page's `render` delegate. The transcript offers whole messages. */
export function RawMessage({ payload }: { payload: RawPayload }): VNode {
  const { delegates } = useWidget().conversation;
  const entry = useEntry();
  const [placeholder, setPlaceholder] = useState<HTMLElement | undefined>(() =>
    Object.assign(document.createElement('div'), { id: `part-${randomId()}` }),
  );

  // By now the slot has put the placeholder in the document.
  useLayoutEffect(() => {
    const message = { ...entry?.message.peek(), msgId: placeholder?.id, messagePayload: payload };
    if (!delegates.render(message)) setPlaceholder(undefined);
  }, []);

  return <PageSlot element={placeholder} />;
}
