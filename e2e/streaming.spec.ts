import fc from 'fast-check';
import { expect, test, type ScriptedBot } from './support/fixtures';

function stream(bot: ScriptedBot, streamId: string, aggregateText: string, streamState = 'running'): void {
  bot.send(
    { type: 'textStream', streamId, streamState, text: '', aggregateText },
    { endOfTurn: streamState === 'end' },
  );
}

const BLOCKS = [
  'order_id for a_b_c@example.com at https://example.com/x_y_z',
  '## Steps',
  '1. **Open** the `app`\n2. Tap *Pay*\n\n   Then wait.',
  '| A | B |\n|---|--:|\n| 1 | 2 |',
  '```\nlet a;\n\nlet b;\n```',
  '> Quoted ~~old~~ text',
  'See [guide](https://example.com/a_(b)){{target="_self"}} and [more][1].',
  '[1]: https://example.com/more',
  '<div style="color: green">One\n\n<b>Two</b></div>',
  '**注意：**请先登录 🙂',
];

test('streamed text ends as the same text sent whole, however it is cut', async ({ chat, bot, page }) => {
  await chat.start();
  const texts = chat.part('rich-text');
  const cuts = fc.array(fc.nat(10_000), { minLength: 8, maxLength: 14 });
  const runs = fc.sample(fc.tuple(fc.shuffledSubarray(BLOCKS, { minLength: 4 }), cuts), {
    seed: 7,
    numRuns: 8,
  });

  for (const [run, [blocks, numbers]] of runs.entries()) {
    const text = `Start\n\n${blocks.join('\n\n')}`;
    const ends = numbers.map((number) => 5 + (number % text.length));
    stream(bot, `s${run}`, 'Start', 'start');
    for (const end of ends.sort((a, b) => a - b)) {
      stream(bot, `s${run}`, text.slice(0, end));
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    stream(bot, `s${run}`, text, 'end');
    bot.send(text);
    const whole = await texts.nth(run * 2 + 1).innerHTML();
    await expect.poll(() => texts.nth(run * 2).innerHTML()).toBe(whole);
  }
});

test('half-written syntax neither shows nor can be clicked', async ({ chat, bot }) => {
  await chat.start();
  const text = chat.part('rich-text');
  stream(bot, 's', 'See [guide](https://exa', 'start');
  await expect(text).toHaveText('See guide');
  await expect(text.locator('a')).toHaveCount(0);

  stream(bot, 's', 'See [guide](https://example.com) or **mail https://exa');
  await expect(text.locator('strong')).toHaveText('mail https://exa');
  await expect(text.locator('a')).toHaveText(['guide']);
});

test('a selection survives to the end of the stream', async ({ chat, bot, page }) => {
  await chat.start();
  const text = chat.part('rich-text');
  stream(bot, 's', 'First.\n\nKeep these words', 'start');
  await expect(text).toContainText('words');
  await text.evaluate((root) => {
    const [first, second] = [...root.querySelectorAll('p')].map((paragraph) => paragraph.firstChild!);
    getSelection()!.setBaseAndExtent(first!, 2, second!, 10);
  });
  const selected = await page.evaluate('String(getSelection())');
  expect(selected).toMatch(/^rst\.\s+Keep these$/);

  stream(bot, 's', 'First.\n\nKeep these words and **mo');
  await expect(text.locator('strong')).toHaveText('mo');
  stream(bot, 's', 'First.\n\nKeep these words and **more** at www.example.com\n\nDone', 'end');
  await expect(text).toContainText('Done');
  expect(await page.evaluate('String(getSelection())')).toBe(selected);
});
