import { SpeechError } from '../../backends/backend';
import { besideScript } from '../../model/script-address';
import { onAbort } from '../../net/timing';
import { createResampler } from './resampler';

export interface Microphone {
  readonly analyser: AnalyserNode;
  /** Hands over mono 16-bit PCM at 16 kHz, until the microphone is released. */
  stream(onAudio: (chunk: Int16Array<ArrayBuffer>) => void): Promise<void>;
}

const BLOCK_LENGTH = 4096;

/**
 * The worklet lies beside the single file, and in the folder above the CDN build's chunks.
 * A page's own bundler would leave it behind, so the ES modules have none.
 */
function findWorklet(): string | undefined {
  const name = 'web-sdk-worklet.js';
  if (import.meta.env.OUTPUT === 'cdn') return import.meta.url.replace(/[^/]*$/, `../${name}`);
  return import.meta.env.OUTPUT === 'script' ? besideScript(name) : undefined;
}

/** A node that hands over what it hears: off the main thread, if the page's policy and its server allow that. */
async function createTap(audio: AudioContext, onBlock: (block: Float32Array) => void): Promise<AudioNode> {
  try {
    const url = findWorklet();
    if (url) await audio.audioWorklet.addModule(url);
    const node = new AudioWorkletNode(audio, 'switchboard-capture', {
      channelCount: 1,
      channelCountMode: 'explicit',
    });
    node.port.onmessage = ({ data }) => onBlock(data as Float32Array);
    return node;
  } catch {
    const node = audio.createScriptProcessor(BLOCK_LENGTH, 1, 1);
    node.onaudioprocess = ({ inputBuffer }) => onBlock(inputBuffer.getChannelData(0));
    return node;
  }
}

/** `signal` releases it, even while the visitor is still being asked. */
export async function openMicrophone(signal: AbortSignal, onLost?: () => void): Promise<Microphone> {
  let input: MediaStream;
  try {
    input = await navigator.mediaDevices.getUserMedia({ audio: true });
  } catch (error) {
    const isMissing = /^Not(Found|Readable)/.test((error as Error).name);
    throw new SpeechError(isMissing ? 'errorSpeechNoMicrophone' : 'errorSpeechUnavailable');
  }
  for (const track of input.getTracks()) {
    track.onended = onLost ?? null;
    onAbort(signal, () => track.stop());
  }
  signal.throwIfAborted();

  // At the device's own rate: Firefox cannot connect a microphone to a context with another.
  const audio = new AudioContext();
  onAbort(signal, () => void audio.close());
  const source = audio.createMediaStreamSource(input);
  const analyser = new AnalyserNode(audio, { fftSize: 256 });
  source.connect(analyser);

  return {
    analyser,
    async stream(onAudio) {
      const resample = createResampler(audio.sampleRate);
      const tap = await createTap(audio, (block) => signal.aborted || onAudio(resample(block)));
      // A node that leads nowhere is not run. This one puts out silence.
      if (!signal.aborted) source.connect(tap).connect(audio.destination);
    },
  };
}

/** Reports the levels once a frame, until `signal` aborts. */
export function watchFrequencies(
  analyser: AnalyserNode,
  signal: AbortSignal,
  onLevels: (levels: Uint8Array) => void,
): void {
  requestAnimationFrame(function report() {
    if (signal.aborted) return;
    const levels = new Uint8Array(analyser.frequencyBinCount);
    analyser.getByteFrequencyData(levels);
    onLevels(levels);
    requestAnimationFrame(report);
  });
}
