import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from './support/fixtures';
import { boxOf } from './support/measure';
import { numbered, scrollBy, sendNumbered } from './support/transcript';

const UNFOLDED = { enableHeaderActionCollapse: false };

test.use({ reducedMotion: 'reduce', locale: 'en-GB', timezoneId: 'UTC' });

test('enableRestart rules off the old conversation, and leads to the new one', async ({ chat, bot }) => {
  await chat.start({
    ...UNFOLDED,
    enableRestart: true,
    initUserHiddenMessage: 'Hi',
    starterPrompts: ['Help'],
  });
  await chat.button('Help').click();
  sendNumbered(bot, 30);
  bot.send({ type: 'text', text: 'Sure?', actions: [{ type: 'postback', label: 'Yes', postback: 1 }] });
  await expect(chat.button('Yes')).toBeInViewport();
  await scrollBy(chat, -600);

  await chat.button('Start over').click();
  await expect(chat.part('previous-chats')).toBeInViewport();
  await expect(chat.button('Yes')).toBeDisabled();
  await expect(chat.button('Help')).toBeVisible();
  await expect.poll(() => bot.payloads.map(({ text }) => text)).toEqual(['Hi', 'Help', 'Hi']);
  sendNumbered(bot, 31, 31);
  await expect(numbered(chat, 31)).toBeInViewport();
  await expect(chat.conversation).toContainText(/Message 30.*Sure\?.*conversation ends here.*Message 31/);
  await expect(chat.part('previous-chats')).toHaveCount(1);
});

test('enableDownloadTranscript saves who said what, and when', async ({ chat, bot, page }) => {
  await page.clock.setFixedTime('2027-03-01T09:05Z');
  await chat.start({ ...UNFOLDED, enableDownloadTranscript: true });
  await chat.say('**Grüße** <b>');
  bot.send('One **bold** line\nand another');
  await expect(chat.botMessages).toHaveCount(1);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    chat.button('Download transcript').click(),
  ]);
  expect(download.suggestedFilename()).toBe('Chat.txt');
  expect((await readFile(await download.path(), 'utf8')).split('\n\n')).toEqual([
    '\ufeffChat',
    '[1 Mar 2027, 09:05] You said:\n  **Grüße** <b>',
    '[1 Mar 2027, 09:05] Assistant said:\n  One bold line\n  and another',
    '',
  ]);
});

test('enableExpand switches to a large view and back, where there is room for one', async ({
  chat,
  page,
}) => {
  await chat.start({ ...UNFOLDED, enableExpand: true });
  const usual = await boxOf(chat.widget);
  await chat.button('Larger view').click();
  await expect.poll(() => boxOf(chat.widget)).toEqual({ x: 160, y: 20, width: 960, height: 680 });
  await expectAccessible(page);
  await chat.button('Smaller view').click();
  await expect.poll(() => boxOf(chat.widget)).toEqual(usual);

  await page.setViewportSize({ width: 360, height: 640 });
  await expect(chat.button('Larger view')).toBeHidden();
});

test('headerActions run the page’s code, and one without any is named', async ({ chat, guard, page }) => {
  const onClick = () => (document.title = 'Called');
  await chat.start({
    headerActions: [{ label: 'Call <us>', icon: '/logo.svg', onClick }, { label: 'Idle' }],
  });
  await chat.part('button-show-options').click();
  await expect(page.getByRole('menuitem')).toHaveText(['Call <us>', 'Minimize chat']);
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Call <us>' }).click();
  await expect(page).toHaveTitle('Called');
  expect(guard.warnings).toEqual([expect.stringContaining('"headerActions" needs')]);
});
