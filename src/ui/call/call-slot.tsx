import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CALL_TEXTS } from '../../i18n/english/call';
import { useWidget } from '../context';

/** Draws the call view during a call, and fetches its code for the first. */
export function CallSlot(): JSX.Element | undefined {
  const { call, notice, texts } = useWidget();
  const current = call.value;
  const [loaded, setLoaded] = useState<typeof import('./call-view')>();

  useEffect(() => {
    if (!current) return;
    import('./call-view').then(setLoaded, () => {
      // Without its view, a call could not be hung up.
      current.end('failure');
      notice.value = texts.using(CALL_TEXTS)('callNotStarted');
    });
  }, [current]);

  return current && loaded && <loaded.CallView call={current} />;
}
