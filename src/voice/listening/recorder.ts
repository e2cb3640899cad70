import type { Recognition, SpeechError } from '../../backends/backend';
import { Status, type ConnectionStatus } from '../../model/events';
import type { EngineContext } from '../engine';
import type { Listener } from './listener';
import { watchFrequencies } from './microphone';

/** A result, in the shape of Oracle's speech frames, whichever engine listens. */
export interface RecognitionEvent {
  event: 'partialResult' | 'finalResult' | 'error';
  requestId?: string;
  nbest: { utterance: string; confidence?: number }[];
  /** With `error`. Its message is for the visitor. */
  error?: SpeechError;
}

export interface RecordingOptions {
  /** Called once. The node's `fftSize` is 256. */
  onAnalyserReady?(analyser: AnalyserNode): void;
  /** Called for each frame, with 128 levels from 0 to 255. */
  onAnalyserFrequencies?(frequencies: Uint8Array): void;
}

export type Recorder = (
  onSpeechRecognition?: (event: RecognitionEvent) => void,
  onSpeechNetworkChange?: (status: ConnectionStatus) => void,
  options?: RecordingOptions,
) => Promise<void>;

/** A page's callback that throws must not leave the microphone open. */
function tell<T>(callback: ((value: T) => void) | undefined, value: T): void {
  try {
    callback?.(value);
  } catch (error) {
    console.error('[WebSDK] A callback of startVoiceRecording() threw:', error);
  }
}

/** `startVoiceRecording`. */
export function createRecorder({ voice }: EngineContext, listener: Listener): Recorder {
  return (onRecognition, onNetworkChange, options) =>
    new Promise((resolve, reject) => {
      const { onAnalyserReady, onAnalyserFrequencies } = options ?? {};
      let isOpen = false;

      function report(event: RecognitionEvent['event'], result: Recognition): void {
        const { text: utterance, confidence, requestId, frame } = result;
        tell(
          onRecognition,
          (frame as RecognitionEvent) ?? { event, requestId, nbest: [{ utterance, confidence }] },
        );
      }

      function onAnalyser(analyser: AnalyserNode, signal: AbortSignal): void {
        tell(onAnalyserReady, analyser);
        if (onAnalyserFrequencies)
          watchFrequencies(analyser, signal, (levels) => tell(onAnalyserFrequencies, levels));
      }

      voice.problem.value = undefined;
      void listener
        .listen({
          onAnalyser: (onAnalyserReady ?? onAnalyserFrequencies) && onAnalyser,
          onPartial: (result) => report('partialResult', result),
          onStart() {
            isOpen = true;
            tell(onNetworkChange, Status.open);
            resolve();
          },
        })
        .then(
          (result) => result && report('finalResult', result),
          (error: SpeechError) =>
            isOpen ? tell(onRecognition, { event: 'error', nbest: [], error }) : reject(error),
        )
        .then(() => {
          if (isOpen) tell(onNetworkChange, Status.closed);
          resolve();
        });
    });
}
