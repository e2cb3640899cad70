import { setTimeout as pause } from 'node:timers/promises';
import { HttpError, sendJson } from '../http';
import { authenticate, type Tokens } from '../oracle/tokens';
import type { Service } from '../service';
import { SAMPLE_RATE, tone, wavHeader } from './audio';
import { pretendingEar, recognitionRoute, type Ear } from './recognition';

const VOICES = [
  { name: 'Alto', culture: 'en-US', default: true, hertz: 220 },
  { name: 'Bass', culture: 'en-GB', default: false, hertz: 130 },
  { name: 'Soprano', culture: 'fr-FR', default: false, hertz: 330 },
];
const SECONDS_PER_WORD = 0.12;
const MOST_WORDS = 24;

/** Oracle's speech socket and text-to-speech service, with no engine behind them: the voices hum a note for each word. */
export function speechService(
  tokens: Tokens,
  ear: Ear = pretendingEar('Show me your products'),
): Required<Service> {
  return {
    sockets: { '/voice/stream/recognize/*': recognitionRoute(tokens, ear) },
    routes: {
      async 'GET /tts/voices'(exchange) {
        await authenticate(exchange, tokens);
        sendJson(exchange.response, { voices: VOICES.map(({ hertz, ...voice }) => voice) });
      },
      async 'GET /tts/speak'(exchange) {
        await authenticate(exchange, tokens);
        const { response, url } = exchange;
        const wanted = url.searchParams.get('voice');
        const voice = VOICES.find(({ name }) => !wanted || name === wanted);
        const words = url.searchParams
          .get('text')
          ?.replace(/<[^<>]*>/g, ' ')
          .match(/\S+/g);
        if (!voice || !words)
          throw new HttpError(400, 'The query needs a text, and a voice from /tts/voices.');
        response.writeHead(200, { 'Content-Type': 'audio/wav', 'Cache-Control': 'no-store' });
        response.write(wavHeader(SAMPLE_RATE));
        for (const word of words.slice(0, MOST_WORDS)) {
          response.write(tone(voice.hertz * (1 + (word.length % 5) / 8), SECONDS_PER_WORD));
          await pause(SECONDS_PER_WORD * 500);
        }
        response.end();
      },
    },
  };
}
