import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useWidget } from '../context';

/** An attachment's address with its credentials, which may expire while the message is on screen. */
export interface AuthorizedUrl {
  /** `undefined` while the back end fetches the credentials. */
  url: string | undefined;
  /** It failed to load, and new credentials did not help. */
  isBroken: boolean;
  onError: () => void;
  /** For a link to the file: follows it with the credentials of this moment. */
  onFollow: (event: MouseEvent) => void;
}

export function useAuthorizedUrl(plainUrl: string | undefined): AuthorizedUrl {
  const backend = useWidget().conversation.connection.backend.value;
  const authorize = (): string | Promise<string> | undefined =>
    plainUrl && (backend?.authorizeUrl?.(plainUrl) ?? plainUrl);
  // Without credentials the plain address may still work; if not, the usual fallback shows.
  const settle = (given = authorize()): Promise<string | undefined> =>
    Promise.resolve(given).catch(() => plainUrl);
  const answer = useMemo(authorize, [backend, plainUrl]);
  const [settled, setSettled] = useState<{ answer: unknown; address?: string }>();
  const [brokenUrl, setBrokenUrl] = useState<string>();
  const hasRetried = useRef(false);
  const isPending = typeof answer === 'object';
  const url = settled && settled.answer === answer ? settled.address : isPending ? undefined : answer;

  useEffect(() => {
    if (!isPending) return;
    let isCurrent = true;
    void settle(answer).then((address) => isCurrent && setSettled({ answer, address }));
    return () => void (isCurrent = false);
  }, [answer]);

  return {
    url,
    isBroken: Boolean(url) && url === brokenUrl,
    onError() {
      setBrokenUrl(url);
      // Only once: a back end may sign each address anew, also that of a file that is gone.
      if (url === plainUrl || hasRetried.current) return;
      hasRetried.current = true;
      void settle().then((address) => setSettled({ answer, address }));
    },
    onFollow(event) {
      if (url === plainUrl) return;
      event.preventDefault();
      const link = (event.currentTarget as Node).cloneNode() as HTMLAnchorElement;
      void settle().then((href) => Object.assign(link, { href }).click());
    },
  };
}
