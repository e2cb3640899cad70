import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readEventStream } from './event-stream';

test('no event is lost or changed, wherever the bytes are cut', async () => {
  const texts = fc.array(fc.oneof(fc.constant('Grüße 你好 🙂'), fc.string({ unit: 'binary' })), {
    minLength: 1,
  });
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  const property = fc.asyncProperty(
    texts,
    sizes,
    fc.constantFrom('\n', '\r\n', '\r'),
    async (sent, cuts, end) => {
      const bytes = [
        ...Buffer.from(
          sent.map((text) => `: ping${end}data: ${JSON.stringify({ text })}${end}${end}`).join(''),
        ),
      ];
      let count = 0;
      const body = new ReadableStream({
        pull: (stream) =>
          bytes.length
            ? stream.enqueue(Uint8Array.from(bytes.splice(0, cuts[count++ % cuts.length])))
            : stream.close(),
      });
      const heard: unknown[] = [];
      await readEventStream(new Response(body), (event) => void heard.push(event));
      expect(heard).toEqual(sent.map((text) => ({ text })));
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 60, examples: [[['Grüße 你好 🙂'], [1], '\n']] });
}, 60_000);
