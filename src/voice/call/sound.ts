import { onAbort } from '../../net/timing';
import { playRecording } from '../speaking/recording';
import type { Speaker } from '../speaking/speaker';
import type { CallPorts } from './ports';

/** `onOutcome` is told whether the caller has sound, each time that shows. */
export function createSound(
  speaker: Speaker,
  warn: CallPorts['warn'],
  onOutcome: (wasHeard: boolean) => void,
): Pick<CallPorts, 'play' | 'loop'> {
  async function playFile(url: string, signal: AbortSignal, loop?: boolean): Promise<boolean> {
    const outcome = await playRecording(url, { signal, loop });
    if (outcome === 'blocked') onOutcome(false);
    if (outcome === 'failed')
      warn('A recording in the call did not play. Check its address, and the page’s "media-src".');
    return outcome === 'played';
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
