import { expect, expectAccessible, test } from './support/fixtures';
import { boxOf } from './support/measure';

const FRAME = { x: 885, y: 80, width: 375, height: 620 };

async function drag({ mouse }, [fromX, fromY], [toX, toY]) {
  await mouse.move(fromX, fromY);
  await mouse.down();
  await mouse.move(toX, toY, { steps: 3 });
  await mouse.up();
}

test('nothing moves unless it is asked for', async ({ chat, page }) => {
  await chat.start();
  await drag(page, [1050, 110], [500, 110]);
  await drag(page, [887, 300], [500, 300]);
  expect(await boxOf(chat.widget)).toEqual(FRAME);
});

test('enableDraggableButton: a drag is no click, and the launcher stays on screen', async ({
  chat,
  page,
}) => {
  await chat.start({ enableDraggableButton: true, openChatOnLoad: false });
  await drag(page, [1232, 672], [328, 228]);
  expect(await boxOf(chat.launcher)).toMatchObject({ x: 300, y: 200 });
  expect(await chat.call('isChatOpened')).toBe(false);
  expect(
    await page.evaluate(() => document.elementFromPoint(1232, 672).closest('.oda-chat-wrapper')),
  ).toBeNull();
  await chat.launcher.press('ArrowRight');
  expect(await boxOf(chat.launcher)).toMatchObject({ x: 316, y: 200 });
  await page.setViewportSize({ width: 700, height: 500 });
  await expect.poll(() => boxOf(chat.launcher)).toMatchObject({ x: 0, y: 0 });
  await chat.launcher.click();
  await expect(chat.widget).toBeInViewport({ ratio: 1 });
});

test('enableDraggableWidget moves the frame by its header, whose buttons still work', async ({
  chat,
  page,
}) => {
  await chat.start({ enableDraggableWidget: true });
  await drag(page, [1050, 110], [550, 1]);
  expect(await boxOf(chat.widget)).toEqual({ ...FRAME, x: 385, y: 0 });
  await chat.button(/^Move/).press('ArrowDown');
  expect(await boxOf(chat.widget)).toEqual({ ...FRAME, x: 385, y: 16 });
  await chat.button('Minimize chat').click();
  await expect(chat.launcher).toBeVisible();
});

test('enableResizableWidget moves one side at a time, within limits', async ({ chat, page }) => {
  await chat.start({ enableResizableWidget: true });
  await drag(page, [887, 300], [687, 350]);
  expect(await boxOf(chat.widget)).toEqual({ ...FRAME, x: 685, width: 575 });
  await drag(page, [1252, 692], [10, 10]);
  expect(await boxOf(chat.widget)).toEqual({ x: 685, y: 80, width: 300, height: 320 });
  await chat.button(/^Resize/).press('ArrowUp');
  expect(await boxOf(chat.widget)).toEqual({ x: 685, y: 64, width: 300, height: 336 });
  await expectAccessible(page);
  await chat.call('setHeight', 600);
  await expect(chat.widget).toBeInViewport({ ratio: 1 });
});

/** Presses for two seconds by the events' own clock, without moving. */
async function longPress(page, x, y) {
  const session = await page.context().newCDPSession(page);
  const now = Date.now() / 1000;
  await page.mouse.move(x, y);
  for (const [type, timestamp] of [
    ['mousePressed', now],
    ['mouseReleased', now + 2],
  ])
    await session.send('Input.dispatchMouseEvent', { type, timestamp, x, y, button: 'left', clickCount: 1 });
}

test('without dragging, a long press picks up and the next click puts down', async ({ chat, page }) => {
  await chat.start(
    { enableDraggableButton: true, enableDraggableWidget: true, enableResizableWidget: true },
    { html: '<a href="/away">Away</a>', css: 'a { position: fixed; inset: 0 }' },
  );
  await longPress(page, 887, 300);
  await page.mouse.click(787, 300);
  expect(await boxOf(chat.widget)).toEqual({ ...FRAME, x: 785, width: 475 });
  await longPress(page, 1050, 110);
  await page.mouse.click(550, 60);
  expect(await boxOf(chat.widget)).toEqual({ ...FRAME, x: 285, y: 30, width: 475 });
  await chat.button('Minimize chat').click();
  await longPress(page, 1232, 672);
  await page.mouse.click(328, 228);
  await page.mouse.move(600, 600);
  expect(await boxOf(chat.launcher)).toMatchObject({ x: 300, y: 200 });
  expect(await chat.call('isChatOpened')).toBe(false);
  await chat.launcher.click();
  await expect(chat.widget).toBeVisible();
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a long press and a tap move the launcher', async ({ chat, page, context }) => {
    await chat.start({ enableDraggableButton: true, openChatOnLoad: false });
    const session = await context.newCDPSession(page);
    let timestamp = Date.now() / 1000;
    async function press(x, y, seconds) {
      await session.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        timestamp: ++timestamp,
        touchPoints: [{ x, y }],
      });
      timestamp += seconds;
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', timestamp, touchPoints: [] });
    }
    await press(1232, 672, 2);
    await press(328, 228, 0.05);
    await expect.poll(() => boxOf(chat.launcher)).toMatchObject({ x: 300, y: 200 });
    expect(await chat.call('isChatOpened')).toBe(false);
    await press(328, 228, 0.05);
    await expect(chat.widget).toBeVisible();
  });

  test('a finger resizes the frame', async ({ chat, page, context }) => {
    await chat.start({ enableResizableWidget: true });
    const session = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 893, y: 88 });
    await touch('touchMove', { x: 793, y: 188 });
    await touch('touchEnd');
    await expect.poll(() => boxOf(chat.widget)).toEqual({ x: 785, y: 180, width: 475, height: 520 });
  });
});
