import { expect, test } from './support/fixtures';
import { startScene } from './support/scene';

const HOOKS =
  `oda-chat-wrapper oda-chat-button oda-chat-notification-badge oda-chat-widget oda-chat-header oda-chat-logo
  oda-chat-title oda-chat-connection-status oda-chat-connected oda-chat-header-button oda-chat-button-clear
  oda-chat-button-narration oda-chat-button-close oda-chat-conversation oda-chat-message oda-chat-left oda-chat-right oda-chat-icon-wrapper
  oda-chat-message-icon oda-chat-message-bubble oda-chat-message-actions oda-chat-message-global-actions
  oda-chat-rating-star oda-chat-rating-star-icon oda-chat-action-postback oda-chat-action-location oda-chat-card
  oda-chat-footer oda-chat-footer-button oda-chat-button-upload oda-chat-button-send oda-chat-user-input`.split(
    /\s+/,
  );

test('a page rule on any class hook beats the widget’s own', async ({ chat, bot, page }) => {
  await startScene(chat, {
    enableBotAudioResponse: true,
    ttsService: 'platform',
    multiLangChat: undefined,
    icons: { avatarBot: '/products/mug.svg' },
  });
  await chat.call('closeChat');
  bot.send({ type: 'text', text: 'Where are you?', actions: [{ type: 'location', label: 'Here' }] });
  await chat.part('action-location').waitFor({ state: 'attached' });

  const deaf = await page.evaluate((hooks) => {
    // First in the cascade, as a page's own sheet is.
    const sheet = new CSSStyleSheet();
    document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
    return hooks.filter((hook) => {
      sheet.replaceSync(`.${hook} { background: rgb(1, 2, 3); padding: 7px }`);
      const styles = [...document.querySelectorAll(`.${hook}`)].map((element) => getComputedStyle(element));
      return (
        !styles.length ||
        styles.some(({ backgroundColor, padding }) => backgroundColor !== 'rgb(1, 2, 3)' || padding !== '7px')
      );
    });
  }, HOOKS);
  expect(deaf).toEqual([]);
});

test('oda-chat-closing marks the status while the socket closes', async ({ chat, page }) => {
  await chat.start({ showConnectionStatus: true, i18n: { en: { closing: 'Leaving' } } });
  const shown = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const status = document.querySelector('.oda-chat-connection-status');
        new MutationObserver(() => resolve([status.className, status.textContent])).observe(status, {
          attributes: true,
        });
        void Bots.disconnect();
      }),
  );
  expect(shown).toEqual(['oda-chat-connection-status oda-chat-closing', 'Leaving']);
});
