import { ChatError } from '../model/errors';
import { createTimer } from '../model/teardown';

/** A server may still be saving the turn after its last word, and many stop work when the client hangs up. */
const TIME_TO_FINISH = 2000;

type Reader = ReadableStreamDefaultReader<string>;

/** Gives nothing at the end. */
function nextPiece(reader: Reader, silenceLimit: number): Promise<string | undefined> {
  const silence = createTimer();
  return new Promise<string | undefined>((resolve, reject) => {
    const fail = (how: string): void =>
      reject(new ChatError('NetworkFailure', `The answer ${how} before its end. Check the server.`));
    silence.start(silenceLimit, () => fail('stalled'));
    reader.read().then(
      ({ value }) => resolve(value),
      () => fail('broke off'),
    );
  }).finally(silence.stop);
}

function hangUp(reader: Reader): void {
  const timer = createTimer();
  timer.start(TIME_TO_FINISH, () => void reader.cancel());
  reader.closed.then(timer.stop, timer.stop);
}

/**
 * Hands on the text of a body as it comes, until it ends or `onPiece` gives `true`.
 * Rejects when the body breaks off, or brings nothing for `silenceLimit` milliseconds.
 */
export async function readBody(
  response: Response,
  silenceLimit: number,
  onPiece: (text: string) => unknown,
): Promise<void> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  if (!reader) return;
  try {
    for (;;) {
      const piece = await nextPiece(reader, silenceLimit);
      if (piece === undefined || onPiece(piece) === true) return;
    }
  } finally {
    hangUp(reader);
  }
}
