import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPresenter } from './presenter';

/** The texts that are shown, one after the other, when these pieces come before the final response. */
function play(pieces: string[], text: string) {
  const shown: any[] = [];
  const host: any = {
    receive: ({ messagePayload }) => shown.push(messagePayload),
    revise: () => shown.pop(),
  };
  const presenter = createPresenter(host, { t: (key) => key, textOf: (item) => item.text as string });
  const item = (words: string) => ({ response_type: 'text', text: words, streaming_metadata: { id: 1 } });
  for (const piece of pieces) presenter.onChunk({ partial_item: item(piece) });
  presenter.show(item(text), {});
  presenter.finish();
  return shown;
}

test('streamed text equals the text sent whole, however it is cut', () => {
  const words = fc.constantFrom(
    'order_id ',
    '**Grüße** ',
    '你好🙂',
    '\n',
    'a < b ',
    '<break time="1s"/>',
    'x',
  );
  fc.assert(
    fc.property(fc.array(words), fc.array(fc.nat(60)), (parts, cuts) => {
      const text = `Hi ${parts.join('')}.`;
      const ends = [0, ...cuts.sort((a, b) => a - b), text.length];
      const streamed = play(
        ends.slice(1).map((end, index) => text.slice(ends[index], end)),
        text,
      );
      const [whole] = play([], text);
      expect(new Set(streamed.map(({ streamId }) => streamId)).size).toBe(1);
      expect(streamed.at(-2).aggregateText).toBe(whole.text);
      expect(streamed.at(-1)).toMatchObject({ streamState: 'end', text: whole.text });
    }),
    { seed: 8, numRuns: 300 },
  );
});
