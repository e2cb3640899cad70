import { SpeechError, type Synthesiser, type Utterance } from '../../backends/backend';
import { splitText } from '../../model/split-text';
import { createTimer } from '../../model/teardown';
import { onAbort, pause } from '../../net/timing';
import { playRecording } from './recording';
import { toSteps, type Prosody } from './ssml-steps';

const VOICES_TIMEOUT = 1000;
const START_TIMEOUT = 15_000;
const VOICELESS_START_TIMEOUT = 3000;
/** Chrome falls silent some 15 seconds into an utterance, so a long text is cut. */
const LONGEST_PIECE = 200;
/** Far slower than any voice. Engines are known to lose the end of an utterance, and the queue must go on. */
const MOST_TIME_PER_CHARACTER = 500;

function say(text: string, prosody: Prosody, { voice, signal, onStart }: Utterance): Promise<void> {
  return new Promise((resolve, reject) => {
    const voices = speechSynthesis.getVoices();
    const own = voices.find(({ name, lang }) => name === voice.name && lang === voice.lang);
    const utterance = new SpeechSynthesisUtterance(text);
    const fail = (error?: string): void =>
      reject(
        new SpeechError(
          error === 'not-allowed' ? 'errorTtsBlocked' : own ? 'errorTtsFailed' : 'errorTtsNoVoice',
        ),
      );
    const deadline = createTimer();
    // Some browsers speak though they list no voices. Those that cannot may never say so.
    deadline.start(own ? START_TIMEOUT : VOICELESS_START_TIMEOUT, fail);

    function finish(): void {
      deadline.stop();
      callOff();
      resolve();
    }

    function cutOff(): void {
      deadline.stop();
      // This also keeps the utterance from being collected, which would swallow its end.
      utterance.onerror = null;
      speechSynthesis.cancel();
      resolve();
    }

    if (own) utterance.voice = own;
    utterance.lang = voice.lang ?? '';
    utterance.pitch = (voice.pitch ?? 1) * prosody.pitch;
    utterance.rate = (voice.rate ?? 1) * prosody.rate;
    utterance.volume = (voice.volume ?? 1) * prosody.volume;
    utterance.onstart = () => {
      deadline.start(START_TIMEOUT + (text.length * MOST_TIME_PER_CHARACTER) / utterance.rate, cutOff);
      onStart();
    };
    utterance.onend = finish;
    utterance.onerror = ({ error }) => (/^(canceled|interrupted)/.test(error) ? finish() : fail(error));
    const callOff = onAbort(signal, cutOff);
    speechSynthesis.speak(utterance);
  });
}

/** The voices of the visitor's device. */
export function createPlatformSynthesiser(life: AbortSignal): Synthesiser {
  const platform = globalThis.speechSynthesis as SpeechSynthesis | undefined;
  let listed: Promise<unknown> | undefined;

  return {
    async getVoices() {
      // Chrome lists its voices only a moment after it is first asked.
      if (platform?.getVoices().length === 0) {
        await (listed ??= Promise.race([
          pause(VOICES_TIMEOUT, life),
          new Promise((resolve) =>
            platform.addEventListener?.('voiceschanged', resolve, { once: true, signal: life }),
          ),
        ]));
      }
      return (platform?.getVoices() ?? []).map(
        ({ name, lang, default: isDefault, localService, voiceURI }) => ({
          name,
          lang,
          default: isDefault,
          localService,
          voiceURI,
        }),
      );
    },
    async speak(utterance) {
      const { signal } = utterance;
      if (!platform) throw new SpeechError('errorTtsNoVoice');
      const steps = toSteps(utterance.text);
      for (let step; !signal.aborted && (step = steps.shift());) {
        if ('pause' in step) await pause(step.pause, signal);
        else if ('mark' in step) utterance.onMark(step.mark);
        else if ('sound' in step) {
          if ((await playRecording(step.sound, utterance)) === 'played') steps.splice(0, step.fallbackSteps);
        } else
          for (const piece of splitText(step.text, LONGEST_PIECE))
            if (!signal.aborted) await say(piece, step.prosody, utterance);
      }
    },
  };
}
