import { createTimer } from '../../model/teardown';
import { safeUrl } from '../../model/url';
import { onAbort } from '../../net/timing';

interface Options {
  signal: AbortSignal;
  loop?: boolean;
  onStart?(): void;
}

/** `blocked` is the browser's rule on autoplay. One that is called off counts as played. */
export type RecordingOutcome = 'played' | 'blocked' | 'failed';

/** A file that stops coming raises no error, and would hold up all that follows it. */
const STALL_TIMEOUT = 10_000;

/** Plays a sound file to its end. It never rejects. */
export function playRecording(url: string, options: Options): Promise<RecordingOutcome> {
  const { signal, loop = false, onStart } = options;
  return new Promise((resolve) => {
    const source = safeUrl(url, 'media');
    if (signal.aborted) return resolve('played');
    if (!source || !('Audio' in globalThis)) return resolve('failed');
    const audio = new Audio(source);
    const stall = createTimer();
    const callOff = onAbort(signal, () => finish('played'));
    const watch = (): void => stall.start(STALL_TIMEOUT, () => finish('failed'));

    function finish(outcome: RecordingOutcome): void {
      resolve(outcome);
      callOff();
      stall.stop();
      audio.ontimeupdate = null;
      // This also gives up the download.
      audio.removeAttribute('src');
      audio.load();
    }

    audio.loop = loop;
    audio.ontimeupdate = watch;
    audio.onended = () => finish('played');
    audio.onerror = () => finish('failed');
    audio
      .play()
      .then(onStart, ({ name }: Error) => finish(name === 'NotAllowedError' ? 'blocked' : 'failed'));
    watch();
  });
}
