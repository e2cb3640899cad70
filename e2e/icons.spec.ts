import { expect, test } from './support/fixtures';
import { startScene, startVoiceScene } from './support/scene';

const NAMES =
  `avatarAgent avatarBot avatarUser fileAudio fileImage fileGeneric fileVideo clearHistory close collapse
  download error expandImage externalLink logo launch rating send shareMenu shareMenuAudio shareMenuFile
  shareMenuLocation shareMenuVisual typingIndicator`.split(/\s+/);

const FORMS = {
  'an address': [(name) => `/products/mug.svg?${name}`, (name) => `img[src$="?${name}"]`],
  'SVG markup': [
    (name) => `<svg viewBox="0 0 2 2"><circle class="${name}" cx="1" cy="1" r="1"/></svg>`,
    (name) => `circle.${name}`,
  ],
};

for (const [form, [sourceOf, selectorOf]] of Object.entries(FORMS)) {
  test(`each of the icons can be replaced by ${form}`, async ({ chat, page }) => {
    const icons = Object.fromEntries(NAMES.map((name) => [name, sourceOf(name)]));
    const shown = (name) =>
      expect.soft(page.locator(selectorOf(name)).filter({ visible: true }).first(), name).toBeVisible();
    await startScene(chat, { icons, enableHeaderActionCollapse: false });
    await chat.shareButton.click();
    for (const name of NAMES) if (name !== 'launch') await shown(name);
    await chat.call('closeChat');
    await shown('launch');
  });

  test(`each of the icons of voice can be replaced by ${form}`, async ({ chat, page }) => {
    const icons = Object.fromEntries(
      ['ttsOff', 'ttsOn', 'mic', 'keyboard'].map((name) => [name, sourceOf(name)]),
    );
    await startVoiceScene(chat, { icons });
    for (const [pressed, next] of [
      ['ttsOff', 'ttsOn'],
      ['mic', 'keyboard'],
    ]) {
      await page.locator(selectorOf(pressed)).click();
      await expect(page.locator(selectorOf(next))).toBeVisible();
    }
  });
}

test('SVG markup keeps its proportions, the colours of its own style sheet and its animation', async ({
  chat,
}) => {
  const logo = `<svg width="96" height="96"><style>.disc { fill: rgb(1, 2, 3); position: fixed }</style>
    <circle class="disc" cx="48" cy="48" r="48"><animate attributeName="opacity" from="0.5" to="0.5" dur="9999s"/></circle></svg>`;
  await chat.start({ icons: { logo } });
  const disc = chat.part('logo').locator('circle');
  await expect(disc).toHaveCSS('fill', 'rgb(1, 2, 3)');
  await expect(disc).toHaveCSS('position', 'static');
  await expect(disc).toHaveCSS('opacity', '0.5');
  expect((await disc.boundingBox()).width).toBeCloseTo((await chat.part('logo').boundingBox()).width);
});
