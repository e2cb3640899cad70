import { createParser } from 'eventsource-parser';
import { ChatError } from '../model/errors';
import { parseJson } from '../model/json';
import { LIMITS } from '../model/limits';
import { readBody } from './read-body';

/** A stream that sends nothing for this long, not even a comment, counts as cut. */
const SILENCE_LIMIT = 120_000;

/**
 * Hands on the JSON of each server-sent event, and skips records that are not JSON. `onEvent` gives `true` for
 * the last event that it needs, since a server or a proxy may keep the stream open after it.
 */
export async function readEventStream(
  response: Response,
  onEvent: (data: unknown) => boolean,
): Promise<void> {
  let pendingLength = 0;
  let isOver = false;
  const parser = createParser({
    onEvent({ data }) {
      pendingLength = 0;
      const value = parseJson(data);
      if (value !== undefined) isOver ||= onEvent(value);
    },
  });

  await readBody(response, SILENCE_LIMIT, (piece) => {
    pendingLength += piece.length;
    parser.feed(piece);
    if (pendingLength > LIMITS.messageLength * 2)
      throw new ChatError('ServerError', 'An event was too large to read.');
    return isOver;
  });
  // Some servers close without the blank line that ends the last record.
  parser.feed('\n\n');
}
