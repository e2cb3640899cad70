import { expect, expectAccessible, test } from './support/fixtures';

const FEEDBACK = {
  type: 'text',
  text: 'How did we do?',
  actions: ['1', '2', '3', '4', '5'].map((label) => ({
    type: 'postback',
    label,
    postback: { rating: label },
  })),
  channelExtensions: { displayType: 'stars' },
};

test('stars light up to the one under the pointer or the focus', async ({ chat, bot, page }) => {
  await chat.start({
    colors: { ratingStar: '#808080', ratingStarFill: '#ff0000' },
    displayActionsAsPills: true,
  });
  bot.send(FEEDBACK);
  const icons = page.locator('.oda-chat-rating-star .oda-chat-rating-star-icon');
  await chat.button('Rate it 3').hover();
  await expect(icons.nth(2)).toHaveCSS('fill', 'rgb(255, 0, 0)');
  await expect(icons.nth(3)).toHaveCSS('fill', 'rgb(128, 128, 128)');
  await chat.input.hover();
  await expect(chat.part('rating-star-lit')).toHaveCount(0);
  await chat.button('Rate it 1').press('Tab');
  await expect(chat.part('rating-star-lit')).toHaveCount(2);
  await expect(chat.part('action-button')).toHaveCount(0);
  await expectAccessible(page);
});

test('the chosen rating is sent once and stays shown, after a reload too', async ({ chat, bot }) => {
  await chat.start({ enableLocalConversationHistory: true });
  bot.send(FEEDBACK);
  await chat.button('Rate it 4').press('Enter');
  expect(await bot.nextPayload()).toEqual({ type: 'postback', text: '4', postback: { rating: '4' } });
  await chat.button('Rate it 2').press('Enter');
  await chat.say('Thanks');
  expect(await bot.nextPayload()).toMatchObject({ text: 'Thanks' });
  await expect(chat.part('rating-star-lit')).toHaveCount(4);
  await chat.reload();
  await expect(chat.part('rating-star-lit')).toHaveCount(4);
  await expect(chat.button('Rate it 4')).toHaveAttribute('aria-pressed', 'true');
});
