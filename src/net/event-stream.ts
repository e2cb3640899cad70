import { createParser } from 'eventsource-parser';
import { ChatError } from '../model/errors';
import { parseJson } from '../model/json';
import { LIMITS } from '../model/limits';
import { createTimer } from '../model/teardown';

/** A stream that sends nothing for this long, not even a comment, counts as cut. */
const SILENCE_LIMIT = 120_000;

/** Hands on the JSON of each server-sent event, until the stream ends. Records that are not JSON are skipped. */
export async function readEventStream(response: Response, onEvent: (data: unknown) => void): Promise<void> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  if (!reader) return;
  const silence = createTimer();
  let pendingLength = 0;
  const parser = createParser({
    onEvent({ data }) {
      pendingLength = 0;
      const value = parseJson(data);
      if (value !== undefined) onEvent(value);
    },
  });

  try {
    for (;;) {
      silence.start(SILENCE_LIMIT, () => void reader.cancel());
      const { done, value } = await reader.read();
      // Some servers close without the blank line that ends the last record.
      if (done) return parser.feed('\n\n');
      pendingLength += value.length;
      parser.feed(value);
      if (pendingLength > LIMITS.messageLength * 2)
        throw new ChatError('ServerError', 'An event was too large to read.');
    }
  } finally {
    silence.stop();
    reader.cancel().catch(() => undefined);
  }
}
