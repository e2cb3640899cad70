import { useLayoutEffect, useState } from 'preact/hooks';
import { useWidget } from '../context';
import { loadPurifier, purifier, type Purifier } from '../parts/purifier-loader';

interface PurifierState {
  purifier?: Purifier;
  isComing: boolean;
}

/** For SVG markup. The purifier is mostly at hand, but an agent's avatar may come with the message that shows it. */
export function usePurifier(isNeeded: boolean): PurifierState {
  const { warn } = useWidget();
  const [hasFailed, setFailed] = useState(false);
  const loaded = isNeeded ? purifier.value : undefined;
  const isComing = isNeeded && !loaded && !hasFailed;

  useLayoutEffect(() => {
    if (!isComing) return;
    loadPurifier().catch(() => {
      warn('The code for SVG icons did not load. Check that the files beside the script are served too.');
      setFailed(true);
    });
  }, [isComing]);

  return { purifier: loaded, isComing };
}
