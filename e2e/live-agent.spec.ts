import { expect, expectAccessible, test, type ScriptedBot } from './support/fixtures';

function sendAsAgent(bot: ScriptedBot, text: string, agentSession?: object) {
  bot.send({ type: 'text', text, channelExtensions: { agentSession } }, { source: 'AGENT' });
}

test('each agent has a block with their name and initials or picture', async ({ chat, bot, page }) => {
  await chat.start({ i18n: { en: { agentMessage: '{0} writes' } } });
  sendAsAgent(bot, 'Hello', { name: 'Ada King Lovelace' });
  sendAsAgent(bot, 'How can I help?');
  sendAsAgent(bot, 'Taking over', { name: '<b>Grace</b>', avatarImage: '/products/mug.svg' });
  bot.send('Back to the bot');
  const blocks = chat.part('message-block');
  await expect(blocks).toHaveCount(3);
  await expect(chat.part('agent-name')).toHaveText(['Ada King Lovelace', '<b>Grace</b>']);
  await expect(blocks.first()).toContainText('Ada King Lovelace writes');
  await expect(chat.part('agent-initials')).toHaveText(['AL']);
  await expect(blocks.nth(1).getByAltText('Agent’s picture')).toHaveAttribute('src', '/products/mug.svg');
  await expectAccessible(page);
});

test('setAgentDetails colours the later messages only', async ({ chat, bot }) => {
  await chat.start();
  sendAsAgent(bot, 'Hello');
  await expect(chat.part('agent-name')).toHaveText(['Agent']);
  await chat.call('setAgentDetails', {
    name: 'Émile',
    nameTextColor: 'rgb(1, 2, 3)',
    avatarTextColor: 'rgb(4, 5, 6)',
    avatarBackgroundColor: 'rgb(250, 251, 252)',
  });
  sendAsAgent(bot, 'Again');
  await expect(chat.part('agent-name')).toHaveText(['Agent', 'Émile']);
  await expect(chat.part('agent-name').last()).toHaveCSS('color', 'rgb(1, 2, 3)');
  const initials = chat.part('agent-initials').last();
  await expect(initials).toHaveText('É');
  await expect(initials).toHaveCSS('color', 'rgb(4, 5, 6)');
  await expect(initials).toHaveCSS('background-color', 'rgb(250, 251, 252)');
});

test('avatarAgent stands in for a picture, also while the agent types', async ({ chat, bot }) => {
  await chat.start({ icons: { avatarAgent: '/products/mug.svg' } });
  sendAsAgent(bot, 'Hello', { name: 'Ada' });
  bot.send({ type: 'status', status: 'RESPONDING' }, { source: 'AGENT' });
  await expect(chat.typingCue).toBeVisible();
  await expect(chat.wrapper.getByAltText('Agent’s picture')).toHaveCount(2);
  bot.send({ type: 'status', status: 'LISTENING' }, { source: 'AGENT' });
  await expect(chat.typingCue).toHaveCount(0);
});
