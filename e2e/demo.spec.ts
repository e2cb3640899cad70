import { demoServices } from '../demo/server/demo';
import { expect, expectAccessible, test } from './support/fixtures';
import { choose } from './support/choose';

test.use({ reducedMotion: 'reduce' });

test.beforeEach(async ({ server, page, chat }) => {
  for (const service of demoServices(0)) server.mount(service);
  await page.goto('/');
  await expect(chat.lastMessage).toContainText('Where shall we start?');
});

test('greets, suggests, and answers any text', async ({ chat, page }) => {
  await expect(chat.userMessages).toHaveCount(0);
  await expectAccessible(page, { selector: 'html' });

  await chat.say('Who won the cup in 1966?');
  await expect(chat.lastMessage).toContainText('beyond a small shop bot');

  await chat.input.fill('track');
  await expect(chat.suggestions).toHaveText(['Track parcels']);
});

test('cards lead to a product, and messages for the page reach it', async ({ chat, page }) => {
  await choose(chat, 'Browse the shop');
  await expect(chat.lastMessage.locator('.oda-chat-card')).toHaveCount(5);
  await choose(chat, 'Starter kit');
  await expect(chat.lastMessage.locator('.oda-chat-card')).toHaveCount(2);

  await choose(chat, 'Details');
  await expect(chat.part('attachment').locator('img')).toHaveJSProperty('naturalWidth', 480);
  await expect(chat.button('Tell a friend')).toBeVisible();
  await choose(chat, 'Show it on the page');
  await expect(page).toHaveURL(/#dripper$/);
  await choose(chat, 'Add to basket');
  await expect(page.locator('#basket-count')).toHaveText('1');

  await choose(chat, 'Browse the shop', 'Today’s offer');
  await expect(page.locator('#banner')).toContainText('15% off');
  await expect(page).toHaveURL(/#kettle$/);
  await expect(chat.conversation.locator('.coupon')).toHaveText('HERON15');
  await page.evaluate(() => location.replace('#mug'));
  await choose(chat, 'Find it on the page');
  await expect(page).toHaveURL(/#kettle$/);
  await expectAccessible(page);
});

test('orders turn their pages in place, and a row opens its order', async ({ chat, page }) => {
  await choose(chat, 'My orders', 'Older');
  await expect(chat.lastMessage).toContainText('Orders 4 to 6 of 7');
  await expect(chat.conversation.getByRole('table')).toHaveCount(1);

  await chat.lastMessage.getByText('Pocket grinder').click();
  await expect(chat.lastMessage).toContainText('Returned');
  await choose(chat, 'Returns policy');
  await expect(chat.part('webview').contentFrame().getByText('within 30 days')).toBeVisible();
  await page.keyboard.press('Escape');

  await choose(chat, 'My orders', 'Track parcels');
  await expect(chat.lastMessage.getByText('Packing')).toBeVisible();
  await choose(chat, 'Older');
  await expect(chat.lastMessage).toContainText('Orders 4 to 6 of 7');
  await choose(chat, 'Newer');
  await expect(chat.lastMessage).toContainText('Orders 1 to 3 of 7');

  await choose(chat, 'My orders', 'Check a gift card');
  await expect(chat.conversation).toContainText('The gift card service did not answer.');
  await expectAccessible(page);
});

test('a booking is checked in the page and on the server', async ({ chat, page }) => {
  await choose(chat, 'Book a tasting', 'Book');
  await expect(chat.lastMessage).toContainText('Tell us whose name');

  await page.getByLabel('Your name').fill('*Ann* <b>');
  await page.getByLabel('Guests').fill('6');
  await choose(chat, 'Book');
  await expect(chat.lastMessage).toContainText('Only 4 seats are left');
  await expect(page.getByLabel('Your name')).toHaveValue('*Ann* <b>');
  await expectAccessible(page);

  await page.getByLabel('Guests').fill('3');
  await choose(chat, 'Book');
  await expect(chat.lastMessage).toContainText('Booked, *Ann* <b>: a table for 3');
});

test('a subscription shows its new price as the size changes', async ({ chat, page }) => {
  await choose(chat, 'Browse the shop', 'Coffee subscription');
  await page.getByRole('radio', { name: '1 kg' }).check();
  await expect(chat.lastMessage).toContainText('€36 a month');
  await expect(page.getByRole('radio')).toHaveCount(3);
  await choose(chat, 'Subscribe');
  await expect(chat.lastMessage).toContainText('Done: 1 kg');
});

test('brewing help has Markdown, a streamed answer, a popup and media that play', async ({ chat, page }) => {
  await choose(chat, 'Brewing help');
  await expect(chat.lastMessage.getByRole('listitem')).toHaveCount(3);

  await choose(chat, 'Write me a recipe', 'Not helpful');
  await expect(chat.lastMessage.getByRole('cell', { name: '250 g' })).toBeAttached();
  await page.getByLabel('Your comment').fill('Too weak');
  await page.getByRole('dialog').getByRole('button', { name: 'Send', exact: true }).click();
  await expect(chat.lastMessage).toContainText('I’ll try to do better.');

  await choose(chat, 'Main menu', 'Brewing help', 'Watch the pour');
  await expect(chat.lastMessage.locator('video')).toHaveJSProperty('videoWidth', 480);
  await choose(chat, 'Brewing help', 'Hear the timer');
  await expect(chat.lastMessage.locator('audio')).toHaveJSProperty('duration', 1.5);
  await choose(chat, 'Brewing help', 'Get the guide');
  await expect(chat.lastMessage).toContainText('Brew guide.pdf');
  const address = await chat.lastMessage.getByRole('link').first().getAttribute('href');
  expect(await (await page.request.get(address ?? '')).text()).toContain('One good cup');
  await expectAccessible(page);
});

test('the shop gives its address, and takes a position, a file and a rating', async ({
  chat,
  context,
  page,
}) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 52.52, longitude: 13.405 });
  await choose(chat, 'Visit us');
  await expect(chat.conversation).toContainText('Early Hours, Quay 7');
  await expect(chat.lastMessage).toContainText(/Call the shop.*Opening hours/);
  await choose(chat, 'How far am I?');
  await expect(chat.lastMessage).toContainText('about 257 km');

  await chat.shareButton.click();
  const choosing = page.waitForEvent('filechooser');
  await page.locator('#oda-chat-share-file').click();
  await (
    await choosing
  ).setFiles({ name: 'my_receipt.txt', mimeType: 'text/plain', buffer: Buffer.from('12') });
  await expect(chat.lastMessage).toContainText('I’ve got my_receipt.txt.');

  await choose(chat, 'Main menu', 'Rate this chat');
  await chat.lastMessage
    .getByRole('radio')
    .or(chat.lastMessage.getByRole('button', { name: /5/ }))
    .last()
    .click();
  await expect(chat.lastMessage).toContainText('double espresso');
});

test('an agent takes over, sees the visitor type, and hands back', async ({ chat }) => {
  await choose(chat, 'Talk to a person');
  await expect(chat.lastMessage).toContainText('Shop support here');
  expect(await chat.call('getAgentDetails')).toMatchObject({ name: 'Shop support' });

  await chat.say('My orders are late');
  await expect(chat.lastMessage).toContainText('I saw you typing. I’ve noted “My orders are late”.');

  await choose(chat, 'Back to Pip');
  await expect(chat.lastMessage).toContainText('What can I do for you?');
});

test('every back end that the page offers answers', async ({ chat, page }) => {
  const links = page.getByRole('navigation', { name: 'Back end' }).getByRole('link');
  const names = await links.allTextContents();
  expect(names.length).toBeGreaterThan(1);
  for (const name of names) {
    await links.filter({ hasText: name }).click();
    await expect(links.filter({ hasText: name })).toHaveAttribute('aria-current', 'page');
    await chat.say('Hello');
    await expect(chat.userMessages, name).toHaveCount(1);
    await expect(chat.lastMessage, name).toHaveClass(/response-message/);
  }
});
