import { SpeechError, type Synthesiser, type Utterance } from '../../backends/backend';
import { onAbort, pause } from '../../net/timing';
import { toSteps, type Prosody } from './ssml-steps';

const VOICES_TIMEOUT = 1000;
const START_TIMEOUT = 3000;
/** Chrome falls silent some 15 seconds into an utterance, so a long text is cut: after a sentence, else a word. */
const PIECE = /\S(?:[^]{0,200}$|[^]{0,200}(?:[.!?](?=\s)|[。！？])|[^]{0,200}(?=\s)|[^]{0,200})/gu;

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
    // Some browsers speak though they list no voices. Those that cannot may never say so.
    const deadline = own ? undefined : setTimeout(fail, START_TIMEOUT);

    if (own) utterance.voice = own;
    utterance.lang = voice.lang ?? '';
    utterance.pitch = (voice.pitch ?? 1) * prosody.pitch;
    utterance.rate = (voice.rate ?? 1) * prosody.rate;
    utterance.volume = (voice.volume ?? 1) * prosody.volume;
    utterance.onstart = () => {
      clearTimeout(deadline);
      onStart();
    };
    utterance.onend = () => {
      clearTimeout(deadline);
      callOff();
      resolve();
    };
    utterance.onerror = ({ error }) => (/^(canceled|interrupted)/.test(error) ? resolve() : fail(error));
    const callOff = onAbort(signal, () => {
      clearTimeout(deadline);
      // This also keeps the utterance from being collected, which would swallow its end.
      utterance.onerror = null;
      speechSynthesis.cancel();
      resolve();
    });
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
      for (const step of toSteps(utterance.text)) {
        if ('pause' in step) await pause(step.pause, signal);
        else if ('mark' in step) utterance.onMark(step.mark);
        else
          for (const piece of step.text.match(PIECE) ?? [])
            if (!signal.aborted) await say(piece.trim(), step.prosody, utterance);
      }
    },
  };
}
