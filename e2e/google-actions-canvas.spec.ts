import { shopApp } from '../demo/server/google-actions/shop-app';
import { staticFiles } from '../demo/server/static-files';
import { expect, file, test } from './support/fixtures';
import { asking, googleSettings, scripted, serveApp } from './support/google-actions';

const canvasPage = (
  origins: string,
): string => `<script src="/dist/canvas.js" data-origins="${origins}"></script><p></p>
<script>interactiveCanvas.ready({ onUpdate: (state) => document.querySelector('p').append(state.word) })</script>`;

test("the demo's canvas is updated in place by its own queries", async ({ chat, server }) => {
  server.mount(staticFiles('/', 'demo/pages'));
  serveApp(server, shopApp());
  await chat.start(googleSettings());
  await chat.button('Pour a cup').click();
  const canvas = chat.conversation.locator('iframe').contentFrame();
  for (const cups of [0, 1]) {
    await expect(canvas.getByText(`Cups poured: ${cups}`)).toBeVisible();
    await canvas.getByRole('button').click();
  }
  await expect(canvas.getByText('Cups poured: 2')).toBeVisible();
});

test.describe('a canvas on another origin', () => {
  for (const isListed of [true, false]) {
    test(`with the page's origin ${isListed ? '' : 'not '}listed`, async ({ chat, server, guard }) => {
      const origin = `http://localhost:${server.port}`;
      server.mount(file('/game.html', canvasPage(isListed ? server.origin : 'https://example.com')));
      const update = (url?: string) => asking([{ htmlResponse: { url, updatedState: { word: 'go' } } }]);
      const requests = serveApp(server, scripted(update(`${origin}/game.html`), update()));
      await chat.start(googleSettings(), { csp: { 'frame-src': origin } });
      const words = chat.conversation.locator('iframe').contentFrame().locator('p');
      const queryTwice = () =>
        words.evaluate(() => {
          const canvas = (window as any).interactiveCanvas;
          canvas.setCanvasState({ level: 2 });
          return Promise.all([canvas.sendTextQuery('jump'), canvas.sendTextQuery('again')]);
        });

      if (isListed) {
        await expect(words).toHaveText('go');
        expect(await queryTwice()).toEqual(['READY', 'BLOCKED']);
        await expect(words).toHaveText('gogo');
        expect(requests[1]).toMatchObject({
          inputs: [{ rawInputs: [{ query: 'jump' }], canvasState: { level: 2 } }],
        });
      } else {
        expect(await queryTwice()).toEqual(['UNKNOWN', 'UNKNOWN']);
        await expect(words).toBeEmpty();
        expect(guard.warnings.join()).toContain('data-origins');
      }
    });
  }
});

test('a canvas that the talk has left is shown anew when it returns', async ({ chat, server }) => {
  server.mount(file('/game.html', canvasPage('')));
  const game = (word: string) => asking([{ htmlResponse: { url: '/game.html', updatedState: { word } } }]);
  serveApp(server, scripted(game('first'), asking(['Paused']), game('second')));
  await chat.start(googleSettings());
  await expect(chat.lastMessage.locator('iframe').contentFrame().locator('p')).toHaveText('first');
  await chat.say('Pause');
  await expect(chat.lastMessage).toContainText('Paused');
  await chat.say('Play');
  await expect(chat.lastMessage.locator('iframe').contentFrame().locator('p')).toHaveText('second');
});
