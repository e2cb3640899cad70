import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useWidget } from '../context';

/** Draws the call view during a call. */
export function CallSlot(): JSX.Element | undefined {
  const { call, notice, rich, t } = useWidget();
  const current = call.value;
  const parts = current && rich.parts.value;

  useEffect(() => {
    if (!current) return;
    void rich.load().then((hasCome) => {
      if (hasCome) return;
      // Without its view, a call could not be hung up.
      current.end('failure');
      notice.value = t('loadFailure');
    });
  }, [current]);

  return current && parts && <parts.CallView call={current} />;
}
