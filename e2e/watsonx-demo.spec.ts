import { demoServices } from '../demo/server/demo';
import { choose } from './support/choose';
import { expect, expectAccessible, test } from './support/fixtures';

test.use({ reducedMotion: 'reduce' });

test("the demo's watsonx bot leads through its whole menu", async ({ server, page, chat }) => {
  for (const service of demoServices(0)) server.mount(service);
  await page.goto('/');
  await page.getByRole('link', { name: 'watsonx' }).click();
  await expect(chat.conversation).toContainText('speaking watsonx');

  await choose(chat, 'Browse the shop', 'Add to basket');
  await expect(page.locator('#basket-count')).toHaveText('1');

  for (const [labels, shown] of [
    [['Starter kit', 'Order the kit'], 'now on their way'],
    [['My orders'], 'Your latest orders'],
    [['Brewing help', 'Show me pictures'], 'The timer'],
    [['Search the help pages'], 'within 30 days'],
    [['Visit us'], /Your clock says \d/],
    [['Today’s offer'], 'HERON15'],
  ] as const) {
    await choose(chat, 'Main menu', ...labels);
    await expect(chat.conversation).toContainText(shown);
  }
  await expectAccessible(page);

  await choose(chat, 'Main menu', 'Book a tasting');
  for (const [words, shown] of [
    ['2027-03-01', 'At what time?'],
    ['10:00', 'Booked for 10:00'],
    ['A person, please', 'Shop support here'],
    ['My parcel is late', 'Pip is listening again'],
    ['Xyzzy', 'Did you mean'],
    ['Goodbye', 'enjoy your coffee'],
  ]) {
    await chat.say(words);
    await expect(chat.conversation).toContainText(shown);
  }
});
