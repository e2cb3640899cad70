import { expect, test } from './support/fixtures';
import { startWithHistory } from './support/transcript';

const NOW = Date.parse('2027-03-02T21:05:07+01:00');
const DAY = 86_400_000;

test.use({ timezoneId: 'Europe/Berlin', locale: 'en-US' });

test('the newest message alone shows its age, which keeps up', async ({ chat, bot, page }) => {
  await page.clock.install({ time: NOW });
  await chat.start({ i18n: { en: { relTimeMin: '{0} minutes back' } } });
  bot.send('One');
  bot.send('Two');
  await expect(chat.messages).toHaveCount(2);
  await chat.call('disconnect');
  const age = chat.part('relative-timestamp');
  await expect(age).toHaveText('Just now');
  await page.clock.fastForward(11_000);
  await expect(age).toHaveText('Moments ago');
  await page.clock.fastForward('02:00');
  await expect(age).toHaveText('2 minutes back');

  await chat.call('closeChat');
  await page.clock.fastForward('03:00:00');
  expect(await age.allTextContents()).not.toContain('3 hr ago');
  await chat.call('openChat');
  await expect(age).toHaveText('3 hr ago');
});

const STANDARD_HEADERS = [/^Mar 1, 2027, 9:05\sPM$/, /^Mar 2, 2027, 9:05\sPM$/];

const CASES: [settings: object, headers: (string | RegExp)[], times: (string | RegExp)[], ages: number][] = [
  [{ timestampMode: 'default' }, STANDARD_HEADERS, [], 1],
  [{ timestampMode: 'none' }, STANDARD_HEADERS, [], 0],
  [
    { timestampMode: 'absolute' },
    STANDARD_HEADERS,
    [/^Monday, March 1, 2027 at 9:05:07/, /9:05:07/, /9:05:08/],
    0,
  ],
  [
    { timestampMode: 'absolute', timestampFormat: 'Do hh:mm:ss a Z', timestampHeaderFormat: 'dddd' },
    ['Monday', 'Tuesday'],
    ['1st 09:05:07 pm +01:00', '2nd 09:05:07 pm +01:00', '2nd 09:05:08 pm +01:00'],
    0,
  ],
  [{ timestampFormat: { month: 'long', day: 'numeric' }, locale: 'en-GB' }, ['1 March', '2 March'], [], 1],
  [{ timestampHeaderMode: 'relative' }, ['yesterday', 'today'], [], 1],
  [{ timestampHeaderMode: 'none' }, [], [], 1],
  [{ enableTimestamp: false, timestampMode: 'absolute' }, [], [], 0],
  [{ enableTimestamp: false }, [], [], 0],
];

test('each mode and format changes what is drawn', async ({ chat, page }) => {
  await page.clock.setFixedTime(NOW);
  for (const [settings, headers, times, ages] of CASES) {
    await test.step(JSON.stringify(settings), async () => {
      await startWithHistory(chat, [NOW - DAY, NOW, NOW + 1000], settings);
      await expect(chat.messages).toHaveCount(3);
      await expect(chat.part('timestamp-header')).toHaveText(headers);
      await expect(chat.part('message-date')).toHaveText(times);
      await expect(chat.part('relative-timestamp')).toHaveCount(ages);
    });
  }
});

test('bad options warn once, and the default format stands in', async ({ chat, guard }) => {
  await startWithHistory(chat, [NOW - DAY, NOW], {
    timestampMode: 'absolute',
    timestampFormat: { hour: 'big' },
  });
  await expect(chat.part('timestamp-header')).toHaveText(STANDARD_HEADERS);
  expect(guard.warnings).toEqual([expect.stringContaining('"timestampFormat"')]);
});
