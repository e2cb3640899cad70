import { expect, test, type Chat } from './support/fixtures';

async function share(chat: Chat) {
  await chat.shareButton.click();
  await chat.page.getByRole('menuitem', { name: 'Location' }).click();
}

test.describe('with permission', () => {
  test.use({
    permissions: ['geolocation'],
    geolocation: { latitude: -33.85678449, longitude: 151.21529671 },
  });

  test('the position goes out with five decimals', async ({ chat, bot }) => {
    await chat.start();
    await share(chat);
    expect(await bot.nextPayload()).toEqual({
      type: 'location',
      location: { latitude: -33.85678, longitude: 151.2153 },
    });
    await expect(chat.userMessages).toHaveCount(1);
    await expect(chat.part('notice')).toHaveCount(0);
  });

  test('without a connection the visitor is told so', async ({ chat }) => {
    await chat.start({}, { connect: false });
    await share(chat);
    await expect(chat.part('notice')).toContainText('isn’t connected');
  });
});

test('a refusal is explained, and typing still works', async ({ chat, bot, context }) => {
  await context.grantPermissions([]);
  await chat.start();
  await share(chat);
  await expect(chat.part('notice')).toContainText('Location access is blocked');
  await chat.say('1 Harbour Road');
  expect(await bot.nextPayload()).toEqual({ type: 'text', text: '1 Harbour Road' });
  await expect(chat.part('notice')).toHaveCount(0);
});

test('the wait is shown, asks once, and ends in the text for its failure', async ({ chat, page }) => {
  const en = {
    requestLocation: 'Looking',
    requestLocationDeniedPermission: 'Blocked',
    requestLocationDeniedUnavailable: 'Unknown',
    requestLocationDeniedTimeout: 'Too slow',
  };
  await chat.start({ i18n: { en } });
  await page.evaluate(
    'window.asks = []; navigator.geolocation.getCurrentPosition = (_, fail) => asks.push(fail); 0',
  );
  for (const [index, text] of ['Blocked', 'Unknown', 'Too slow'].entries()) {
    await share(chat);
    await share(chat);
    await expect(chat.part('notice')).toHaveText('Looking');
    expect(await page.evaluate('asks.length')).toBe(1);
    await page.evaluate(`asks.pop()({ code: ${index + 1} })`);
    await expect(chat.part('notice')).toHaveText(text);
  }
});
