import { useEffect, useMemo, useState } from 'preact/hooks';
import { useWidget } from '../context';

/** The address to load an attachment from, or `undefined` while the back end fetches its credentials. */
export function useAuthorizedUrl(url: string | undefined): string | undefined {
  const backend = useWidget().conversation.connection.backend.value;
  const answer = useMemo(() => url && (backend?.authorizeUrl?.(url) ?? url), [backend, url]);
  const [settled, setSettled] = useState<{ answer: unknown; address?: string }>();

  useEffect(() => {
    if (typeof answer !== 'object') return;
    let isCurrent = true;
    // Without credentials the plain address may still work; if not, the usual fallback shows.
    void answer.catch(() => url).then((address) => isCurrent && setSettled({ answer, address }));
    return () => void (isCurrent = false);
  }, [answer, url]);

  if (typeof answer !== 'object') return answer;
  return settled?.answer === answer ? settled.address : undefined;
}
