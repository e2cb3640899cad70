import { randomUUID } from 'node:crypto';
import type { WebSocket } from 'ws';
import { identityOf } from '../oracle/clients';
import type { Tokens } from '../oracle/tokens';
import type { SocketRoute } from '../service';
import { loudness, SAMPLE_RATE, toSamples } from './audio';

/** One utterance, as the server gets it. */
export interface Recording {
  url: URL;
  socket: WebSocket;
  /** The text frames: the token and `Done`. */
  texts: string[];
  audio: Buffer[];
  reply(event: 'partialResult' | 'finalResult', utterance: string): void;
}

/** Is given each recording, and gives the function that hears its chunks. */
export type Ear = (recording: Recording) => ((samples: number[]) => void) | undefined;

const UNSUPPORTED_DATA = 1003;
const POLICY_VIOLATION = 1008;
const SPEECH_LOUDNESS = 0.02;
const SECONDS_PER_WORD = 0.25;
const CLOSING_SILENCE = 0.8;
const LONGEST_WAIT = 8;

/** Stands in for a speech engine. It tells sound from silence, and takes any sound for `sentence`. */
export function pretendingEar(sentence: string): Ear {
  const words = sentence.split(' ');
  return ({ reply }) => {
    let sound = 0;
    let silence = 0;
    let isOver = false;
    return (samples) => {
      if (isOver) return;
      const seconds = samples.length / SAMPLE_RATE;
      const isSound = loudness(samples) > SPEECH_LOUDNESS;
      sound += isSound ? seconds : 0;
      silence = isSound ? 0 : silence + seconds;
      isOver = silence > (sound ? CLOSING_SILENCE : LONGEST_WAIT) || sound > LONGEST_WAIT;
      if (isOver) reply('finalResult', sound ? sentence : '');
      else if (isSound) reply('partialResult', words.slice(0, Math.ceil(sound / SECONDS_PER_WORD)).join(' '));
    };
  };
}

/** Oracle's speech socket. It refuses audio that is not whole 16-bit samples without a header. */
export function recognitionRoute(tokens: Tokens, ear: Ear): SocketRoute {
  return ({ url, accept, refuse }) => {
    const identity = identityOf(url);
    if (!identity || url.searchParams.get('encoding') !== 'audio/raw') return refuse(400);
    accept((socket) => {
      const requestId = randomUUID();
      const recording: Recording = {
        url,
        socket,
        texts: [],
        audio: [],
        reply: (event, utterance) =>
          socket.send(JSON.stringify({ event, requestId, nbest: utterance ? [{ utterance }] : [] })),
      };
      const hear = ear(recording);
      let admission = tokens.areRequired(identity) ? undefined : Promise.resolve(true);

      socket.on('message', async (data: Buffer, isBinary) => {
        admission ??= tokens.verify(/^Bearer (.+)/.exec(data.toString())?.[1], identity);
        if (!(await admission)) socket.close(POLICY_VIOLATION, 'The first frame must carry a valid token.');
        else if (!isBinary) recording.texts.push(data.toString());
        else if (data.length % 2 || data.toString('latin1', 0, 4) === 'RIFF')
          socket.close(UNSUPPORTED_DATA, 'Audio must be raw 16-bit PCM.');
        else {
          recording.audio.push(data);
          hear?.(toSamples(data));
        }
      });
    });
  };
}
