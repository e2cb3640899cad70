import { onAbort, pause } from '../../net/timing';
import { SpeechError, type Utterance } from '../speech';

const HEADER_LENGTH = 44;
/** Seconds of head start, so that the next chunk is there in time. */
const LEAD = 0.1;
const RESUME_TIMEOUT = 1500;

/** Plays a WAV stream of 16-bit PCM as it arrives, and resolves when the last sample has sounded. */
export async function playWav(
  body: ReadableStream<Uint8Array>,
  { voice, signal, onStart }: Utterance,
): Promise<void> {
  const reader = body.getReader();
  let audio: AudioContext | undefined;
  let rest = new Uint8Array();
  let channels = 0;
  let endTime = 0;
  let ended: Promise<unknown> | undefined;

  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const bytes = new Uint8Array(rest.length + part.value.length);
    bytes.set(rest);
    bytes.set(part.value, rest.length);
    const view = new DataView(bytes.buffer);
    const start = audio ? 0 : HEADER_LENGTH;
    rest = bytes;
    if (bytes.length < start) continue;
    if (!audio) {
      if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'RIFF') break;
      channels = view.getUint16(22, true);
      audio = await openOutput(view.getUint32(24, true), signal);
    }

    // A chunk can end within a sample.
    const length = Math.floor((bytes.length - start) / (2 * channels));
    rest = bytes.subarray(start + length * 2 * channels);
    if (!length) continue;
    const buffer = audio.createBuffer(channels, length, audio.sampleRate);
    const scale = (voice.volume ?? 1) / 0x8000;
    for (let channel = 0; channel < channels; channel += 1) {
      const samples = buffer.getChannelData(channel);
      for (let index = 0; index < length; index += 1)
        samples[index] = view.getInt16(start + 2 * (index * channels + channel), true) * scale;
    }
    const source = new AudioBufferSourceNode(audio, { buffer });
    source.connect(audio.destination);
    if (endTime <= audio.currentTime) endTime = audio.currentTime + LEAD;
    source.start(endTime);
    endTime += buffer.duration;
    ended = new Promise((resolve) => (source.onended = resolve));
    onStart();
  }
  if (!audio) throw new Error('The speech service did not send WAV.');
  await ended;
}

/** At the stream's own rate, so that the chunks are not resampled one by one, which would click at each seam. */
async function openOutput(sampleRate: number, signal: AbortSignal): Promise<AudioContext> {
  const audio = new AudioContext({ sampleRate });
  onAbort(signal, () => void audio.close());
  // Where autoplay is blocked, this promise stays pending.
  await Promise.race([audio.resume(), pause(RESUME_TIMEOUT, signal)]);
  if (audio.state !== 'running') throw new SpeechError('errorTtsBlocked');
  return audio;
}
