import { safeUrl } from '../../model/url';
import { onAbort } from '../../net/timing';
import type { Speaker } from '../speaking/speaker';
import type { CallPorts } from './ports';

/** Resolves at its end, with whether it played. */
function playRecording(url: string, signal: AbortSignal, loop = false): Promise<boolean> {
  return new Promise((resolve) => {
    const source = safeUrl(url, 'media');
    if (!source || signal.aborted || !('Audio' in globalThis)) return resolve(false);
    const audio = new Audio(source);
    audio.loop = loop;
    audio.onended = () => resolve(true);
    audio.onerror = () => resolve(false);
    audio.play().catch(() => resolve(false));
    onAbort(signal, () => {
      audio.pause();
      resolve(true);
    });
  });
}

/** `onOutcome` is told whether each prompt could be heard. */
export function createSound(
  speaker: Speaker,
  warn: CallPorts['warn'],
  onOutcome: (wasHeard: boolean) => void,
): Pick<CallPorts, 'play' | 'loop'> {
  async function playFile(url: string, signal: AbortSignal, loops?: boolean): Promise<boolean> {
    const hasPlayed = await playRecording(url, signal, loops);
    if (!hasPlayed)
      warn('A recording in the call did not play. Check its address, and the page’s "media-src".');
    return hasPlayed;
  }

  function speak(speech: string, locale: string | undefined, signal: AbortSignal): Promise<boolean> {
    if (signal.aborted) return Promise.resolve(true);
    onAbort(signal, speaker.cancel);
    return speaker.speak(speech, { locale }).then(
      () => true,
      () => false,
    );
  }

  return {
    async play({ speech, audioUrl }, locale, signal) {
      let wasHeard = speech ? await speak(speech, locale, signal) : false;
      if (!wasHeard && audioUrl) wasHeard = await playFile(audioUrl, signal);
      if (speech && !signal.aborted) onOutcome(wasHeard);
      return wasHeard;
    },
    loop: (url, signal) => void playFile(url, signal, true),
  };
}
