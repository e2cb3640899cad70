import { asArray, asNumber, asRecord, asText, parseJson } from '../../model/json';
import { splitText } from '../../model/split-text';
import { isSsml } from '../../model/ssml';
import { request } from '../../net/http';
import { openSocket } from '../../net/socket';
import { onAbort } from '../../net/timing';
import {
  SpeechError,
  type Recognition,
  type RecognitionRequest,
  type SpeechEngines,
  type TtsVoice,
  type Utterance,
} from '../speech';
import type { Server } from './server';
import { playWav } from './wav-player';

const TIMEOUT = 10_000;
/** Many servers refuse an address of 8 KB. */
const LONGEST_QUERY = 6000;

/** One socket for each utterance. */
async function recognise(server: Server, request: RecognitionRequest): Promise<Recognition> {
  const { locale, signal, capture, onStart, onPartial } = request;
  const path = `/voice/stream/recognize/${encodeURIComponent(locale)}/generic`;
  const { url, jwt } = await server.access('ws', path, { encoding: 'audio/raw' }).catch((error: Error) => {
    throw error.name === 'SettingInvalid' ? new SpeechError('errorSpeechInvalidUrl') : error;
  });
  const early: Int16Array<ArrayBuffer>[] = [];
  let send = (chunk: Int16Array<ArrayBuffer> | string): void => void early.push(chunk as never);
  await capture((chunk) => send(chunk));

  // Ahead of the listener that closes the socket.
  onAbort(signal, () => send('Done'));
  const socket = await openSocket(jwt ? `${url}&jwtInBody=true` : url, signal);
  send = (chunk) => void (socket.readyState === socket.OPEN && socket.send(chunk));
  if (jwt) send(`Bearer ${jwt}`);
  early.splice(0).forEach(send);

  return new Promise((resolve, reject) => {
    socket.onclose = () => reject(new SpeechError('errorSpeechInterrupted'));
    socket.onmessage = ({ data }) => {
      const frame = asRecord(parseJson(data));
      if (!frame.event) return;
      const best = asRecord(asArray(frame.nbest)[0]);
      const text = asText(best.utterance) ?? '';
      const result = {
        text,
        confidence: asNumber(best.confidence),
        requestId: asText(frame.requestId),
        frame,
      };
      if (frame.event === 'partialResult') onPartial(result);
      else if (!text && frame.resultCode) reject(new SpeechError('errorSpeechTooMuchTimeout'));
      else resolve(result);
    };
    onStart();
  });
}

async function fetchVoices(server: Server): Promise<TtsVoice[]> {
  const { url, headers } = await server.access('http', '/tts/voices');
  const { ok, status, body } = await request(url, { headers, signal: new AbortController().signal }, TIMEOUT);
  if (!ok) throw new Error(`The list of voices was answered with ${status}.`);
  return asArray(asRecord(parseJson(body)).voices)
    .map(asRecord)
    .map((voice) => ({
      name: asText(voice.name),
      lang: asText(voice.culture)?.toLowerCase(),
      default: Boolean(voice.default),
    }));
}

/** Asks for a text, and gives the function that reads the next chunk of its sound. */
async function openSpeech(
  server: Server,
  { text, voice, signal }: Utterance,
): Promise<() => Promise<Uint8Array | undefined>> {
  const query = { text, stream: 'chunked', ...(voice.name && { voice: voice.name }) };
  const { url, headers } = await server.access('http', '/tts/speak', query);
  // As Oracle's SDK writes a space.
  const { ok, status, body } = await inTime(fetch(url.replaceAll('+', '%20'), { headers, signal }));
  if (!ok || !body) throw new Error(`The speech service answered ${status}.`);
  const reader = body.getReader();
  return async () => (await inTime(reader.read())).value;
}

/** A stream that stalls raises no error, and would hold up all that waits to be spoken. */
function inTime<T>(step: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The speech service stopped sending.')), TIMEOUT);
    void step.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

async function speak(server: Server, utterance: Utterance): Promise<void> {
  const { text, signal } = utterance;
  // The text travels in the address, where each byte may take three characters.
  const most = Math.floor((LONGEST_QUERY * text.length) / (3 * new Blob([text]).size));
  for (const piece of isSsml(text) ? [text] : splitText(text, most))
    if (!signal.aborted) await playWav(await openSpeech(server, { ...utterance, text: piece }), utterance);
}

/** The speech services of the chat server. */
export function createSpeechEngines(server: Server): SpeechEngines {
  let voices: Promise<TtsVoice[]> | undefined;
  return {
    recogniser: { recognise: (request) => recognise(server, request) },
    synthesiser: {
      getVoices: () =>
        (voices ??= fetchVoices(server).catch((error: unknown) => {
          voices = undefined;
          throw error;
        })),
      speak: (utterance) => speak(server, utterance),
    },
  };
}
