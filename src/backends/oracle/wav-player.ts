import { onAbort, pause } from '../../net/timing';
import { SpeechError, type Utterance } from '../speech';
import { createStretcher } from './time-stretch';

const HEADER_LENGTH = 44;
/** Seconds of head start, so that the next chunk is there in time. */
const LEAD = 0.1;
const RESUME_TIMEOUT = 1500;
/** The least that every browser plays. */
const LOWEST_SAMPLE_RATE = 8000;

interface Output {
  play(samples: Float32Array): void;
  /** Resolves when the last sample has sounded. */
  finish(): Promise<unknown>;
}

/** Plays a WAV stream of 16-bit PCM as it arrives, and resolves when the last sample has sounded. */
export async function playWav(
  read: () => Promise<Uint8Array | undefined>,
  utterance: Utterance,
): Promise<void> {
  let output: Output | undefined;
  let rest = new Uint8Array();
  let channels = 0;

  for (let chunk; (chunk = await read());) {
    const bytes = new Uint8Array(rest.length + chunk.length);
    bytes.set(rest);
    bytes.set(chunk, rest.length);
    const view = new DataView(bytes.buffer);
    const start = output ? 0 : HEADER_LENGTH;
    rest = bytes;
    if (bytes.length < start) continue;
    if (!output) {
      if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'RIFF') break;
      channels = view.getUint16(22, true);
      output = await openOutput(view.getUint32(24, true), utterance);
    }

    // A chunk can end within a sample.
    const length = Math.floor((bytes.length - start) / (2 * channels));
    rest = bytes.subarray(start + length * 2 * channels);
    const mix = (_: unknown, index: number): number => {
      let sum = 0;
      for (let channel = 0; channel < channels; channel += 1)
        sum += view.getInt16(start + 2 * (index * channels + channel), true);
      return sum / channels / 0x8000;
    };
    output.play(Float32Array.from({ length }, mix));
  }
  if (!output) throw new Error('The speech service did not send WAV.');
  await output.finish();
}

/**
 * The service takes no pitch or rate, so they are made here. The pitch is that of a tape run faster or slower.
 * The context itself runs at the tape's rate, as resampling chunks one by one would click at each seam.
 */
async function openOutput(streamRate: number, { voice, signal, onStart }: Utterance): Promise<Output> {
  const { pitch = 1, rate = 1, volume = 1 } = voice;
  const sampleRate = Math.max(LOWEST_SAMPLE_RATE, Math.round(streamRate * Math.SQRT2 ** (pitch - 1)));
  const stretch = createStretcher(streamRate, (rate * streamRate) / sampleRate);
  const audio = new AudioContext({ sampleRate });
  let endTime = 0;
  let ended: Promise<unknown> = Promise.resolve();

  function schedule(samples: Float32Array): void {
    if (!samples.length) return;
    const buffer = audio.createBuffer(1, samples.length, sampleRate);
    buffer.getChannelData(0).set(samples.map((sample) => sample * volume));
    const source = new AudioBufferSourceNode(audio, { buffer });
    source.connect(audio.destination);
    if (endTime <= audio.currentTime) endTime = audio.currentTime + LEAD;
    source.start(endTime);
    endTime += buffer.duration;
    ended = new Promise((resolve) => (source.onended = resolve));
    onStart();
  }

  onAbort(signal, () => void audio.close());
  // Where autoplay is blocked, this promise stays pending.
  await Promise.race([audio.resume(), pause(RESUME_TIMEOUT, signal)]);
  if (audio.state !== 'running') throw new SpeechError('errorTtsBlocked');
  return {
    play: (samples) => schedule(stretch(samples)),
    finish() {
      schedule(stretch());
      return ended;
    },
  };
}
