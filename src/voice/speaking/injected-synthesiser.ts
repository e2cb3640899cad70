import type { Utterance } from '../../backends/backend';
import { createTimer } from '../../model/teardown';
import { onAbort } from '../../net/timing';
import type { SpeechSynthesisService } from '../settings';
import { toWords } from './ssml-steps';

const MILLISECONDS_PER_CHARACTER = 70;

/**
 * Speaks through a page's service. One that never says when it is done is given the time that reading takes.
 * The service queues the phrase behind the `earlier` ones, so neither their end nor their time is this one's.
 */
export function speakThrough(
  service: SpeechSynthesisService,
  { text, signal, onStart }: Utterance,
  earlier?: Promise<unknown>,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const words = toWords(text);
    const estimate = createTimer();
    const finish = (): void => resolve(undefined);
    let hasPromised = false;

    function awaitEnd(): void {
      if (signal.aborted || hasPromised) return;
      service.on?.('tts:start', estimate.stop);
      service.on?.('tts:stop', finish);
      estimate.start(words.length * MILLISECONDS_PER_CHARACTER, finish);
    }

    // A service with nothing to wait for may raise its events within `speak`.
    if (earlier) void earlier.then(awaitEnd);
    else awaitEnd();
    onAbort(signal, () => {
      estimate.stop();
      service.off?.('tts:start', estimate.stop);
      service.off?.('tts:stop', finish);
    });
    onStart();
    const result = service.speak(service.supportsSsml ? text : words);
    if (result instanceof Promise) {
      hasPromised = true;
      estimate.stop();
      result.then(resolve, reject);
    }
  });
}
