import { readFileSync } from 'node:fs';
import { expect, expectAccessible, file, test, type Chat } from './support/fixtures';

const sample = (name: string, size = 4, mimeType = '') => ({
  name,
  mimeType,
  buffer: Buffer.alloc(size, 'x'),
});

async function openPicker(chat: Chat, item: string) {
  const chooser = chat.page.waitForEvent('filechooser');
  await chat.shareButton.click();
  await chat.page.getByRole('menuitem', { name: item, exact: true }).click();
  return chooser;
}

async function pick(chat: Chat, item: string, ...files: ReturnType<typeof sample>[]) {
  await (await openPicker(chat, item)).setFiles(files);
}

/** What a drag or the clipboard carries: files by name and size, and texts by type. */
function carrying(chat: Chat, files: Record<string, number>, texts: Record<string, string> = {}) {
  return chat.page.evaluateHandle(
    ([files, texts]) => {
      const data = new DataTransfer();
      for (const [name, size] of Object.entries(files)) data.items.add(new File(['x'.repeat(size)], name));
      for (const [type, text] of Object.entries(texts)) data.setData(type, text);
      return data;
    },
    [files, texts] as const,
  );
}

/** Gives whether the widget left the paste to the browser. */
async function paste(chat: Chat, files: Record<string, number>, texts?: Record<string, string>) {
  return chat.input.evaluate(
    (box, clipboardData) =>
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })),
    await carrying(chat, files, texts),
  );
}

test.describe('the share menu', () => {
  test('offers four items, and works by keyboard', async ({ chat, bot, page }) => {
    await chat.start();
    const chooser = page.waitForEvent('filechooser');
    await chat.shareButton.press('Enter');
    await expect(page.getByRole('menuitem')).toHaveText(['Photo or video', 'Audio', 'File', 'Location']);
    await expectAccessible(page);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    expect(await (await chooser).element().getAttribute('accept')).toMatch(/^audio\/\*,\.aac,.*\.wav$/);
    await (await chooser).setFiles('public/media/chime.wav');
    expect(await bot.nextPayload()).toMatchObject({ attachment: { type: 'audio', title: 'chime.wav' } });
    expect(bot.uploads[0]?.bytes.equals(readFileSync('public/media/chime.wav'))).toBe(true);
    await expect(chat.shareButton).toBeFocused();
  });

  test('follows shareMenuItems in order, labels, icons, types and sizes', async ({ chat, bot, page }) => {
    const shareMenuItems = [
      { type: 'pdf', label: 'Unused', maxSize: 512 },
      { type: 'odf', label: 'Drawing', icon: '/products/mug.svg' },
      { type: 'jpg png' },
      { type: '*' },
      'location',
      'audio',
    ];
    await chat.start({ shareMenuItems, i18n: { en: { share_pdf: 'Contract', share_all: 'Anything' } } });
    await chat.shareButton.click();
    const items = page.getByRole('menuitem');
    await expect(items).toHaveText([
      'Audio',
      'Location',
      'Contract',
      'Drawing',
      'File (JPG, PNG)',
      'Anything',
    ]);
    await expect(items.nth(3).locator('img')).toHaveAttribute('src', /mug\.svg$/);
    await page.keyboard.press('Escape');
    await pick(
      chat,
      'Contract',
      sample('big.pdf', 512 * 1024 + 1),
      sample('notes.txt'),
      sample('FULL.PDF', 512 * 1024),
    );
    await expect(chat.part('delivery-failed')).toHaveText([/0\.5 MB or less/, /type isn’t accepted/]);
    await expect.poll(() => bot.uploads.map(({ name }) => name)).toEqual(['FULL.PDF']);
  });

  test('is gone with enableAttachment: false, and so is pasting', async ({ chat }) => {
    await chat.start({ enableAttachment: false });
    expect(await paste(chat, { 'a.txt': 1 })).toBe(true);
    await expect(chat.shareButton).toHaveCount(0);
  });

  test('has only location on a back end without uploads', async ({ chat, page }) => {
    await chat.start({ backend: { connect() {}, send() {} } });
    await chat.shareButton.click();
    await expect(page.getByRole('menuitem')).toHaveText(['Location']);
  });
});

test('names arrive and show intact, and the same file can be sent twice', async ({ chat, bot }) => {
  const names = ['請求書 №3 (é).pdf', 're\u0301sume\u0301 100%.DOCX', 'a&b; <i>#1.txt', 'a&b; <i>#1.txt'];
  await chat.start();
  for (const name of names) {
    await pick(chat, 'File', sample(name));
    expect(await bot.nextPayload()).toMatchObject({
      type: 'attachment',
      attachment: { type: 'file', title: name },
    });
    await expect(chat.userMessages.last()).toContainText(name);
  }
  expect(bot.uploads.map(({ name }) => name)).toEqual(names);
});

test('an upload shows its progress, and cancel ends the request', async ({ chat, bot, server, page }) => {
  let isClosed = false;
  await chat.start();
  server.mount({
    routes: {
      'POST /chat/v1/attachments': ({ request, response }) => {
        request.resume();
        response.on('close', () => (isClosed = true));
      },
    },
  });
  await pick(chat, 'File', sample('report.pdf', 500_000));
  await expect(page.getByRole('progressbar')).toHaveJSProperty('value', 1);
  await expectAccessible(page);
  await chat.button('Cancel').click();
  await expect(chat.userMessages).toHaveCount(0);
  await expect.poll(() => isClosed).toBe(true);
  expect(bot.payloads).toEqual([]);
});

test('each failure is explained, and a retry sends the file once', async ({ chat, bot }) => {
  await chat.start();
  await pick(chat, 'File', sample('empty.txt', 0));
  await expect(chat.part('delivery-failed')).toContainText('It is empty');
  expect(bot.requests.filter(({ endpoint }) => endpoint === 'upload')).toEqual([]);
  for (const [status, reason] of [
    [413, '25 MB or less'],
    [415, 'type isn’t accepted'],
    [503, 'broke off'],
  ] as const) {
    bot.refuse('upload', status);
    await pick(chat, 'File', sample(`${status}.txt`));
    await expect(chat.part('delivery-failed').last()).toContainText(reason);
  }
  bot.recover();
  await chat.button('Retry').click();
  await expect.poll(() => bot.payloads).toMatchObject([{ attachment: { title: '503.txt' } }]);
  await expect(chat.userMessages).toHaveCount(4);
});

test('pasted files are sent by the same rules, but copied office text stays text', async ({ chat, bot }) => {
  await chat.start({ shareMenuItems: [{ type: 'txt png', maxSize: 1 }] });
  expect(await paste(chat, { 'image.png': 9 }, { 'text/html': '<b>A1</b>', 'text/plain': 'A1' })).toBe(true);
  expect(await paste(chat, { 'long.txt': 2000, 'setup.exe': 9, 'NOTES.TXT': 9 })).toBe(false);
  await expect(chat.part('delivery-failed')).toHaveText([/or less/, /type isn’t accepted/]);
  await expect.poll(() => bot.payloads).toMatchObject([{ attachment: { title: 'NOTES.TXT' } }]);
});

test('a dragged file brings up a hint, and is sent when dropped', async ({ chat, bot, page }) => {
  await chat.start();
  const dataTransfer = await carrying(chat, { 'order.csv': 9 });
  await chat.conversation.dispatchEvent('dragover', { dataTransfer });
  await expect(chat.part('drop-hint')).toBeVisible();
  await expectAccessible(page);
  await chat.conversation.dispatchEvent('dragleave', { dataTransfer });
  await expect(chat.part('drop-hint')).toBeHidden();
  await chat.conversation.dispatchEvent('dragover', { dataTransfer });
  await chat.conversation.dispatchEvent('drop', { dataTransfer });
  expect(await bot.nextPayload()).toMatchObject({ attachment: { title: 'order.csv' } });
  await expect(chat.part('drop-hint')).toBeHidden();
});

test('a file that is picked after disconnect() gets a notice', async ({ chat }) => {
  await chat.start();
  await chat.call('disconnect');
  await pick(chat, 'File', sample('a.txt'));
  await expect(chat.part('notice')).toContainText('isn’t connected');
});

test('sendAttachment resolves with the address, or rejects with a code', async ({ chat, bot, page }) => {
  const send = (content: string) =>
    page.evaluate<{ url: string }>(
      `Bots.sendAttachment(new File(['${content}'], 'a.bin')).catch(({ code }) => code)`,
    );
  await chat.start();
  const { url } = await send('Hello');
  expect(await bot.nextPayload()).toEqual({
    type: 'attachment',
    attachment: { type: 'file', url, title: 'a.bin' },
  });
  expect(await (await fetch(url)).text()).toBe('Hello');
  expect(await send('')).toBe('UploadZeroSize');
});

test('enableAttachmentSecurity protects uploads, and the token goes to no other origin', async ({
  chat,
  bot,
  server,
  page,
}) => {
  const elsewhere = `http://localhost:${server.port}`;
  const picture = readFileSync('public/products/mug.svg');
  server.mount(file('/other.svg', picture));
  await chat.start(
    { enableAttachmentSecurity: true, enableLocalConversationHistory: true },
    { clientAuth: true, csp: { 'img-src': elsewhere } },
  );
  await pick(chat, 'Photo or video', { name: 'mug.svg', mimeType: 'image/svg+xml', buffer: picture });
  const { url } = (await bot.nextPayload()).attachment as { url: string };
  expect((await fetch(url)).status).toBe(401);
  const image = chat.userMessages.locator('img');
  await expect(image).toHaveAttribute('src', /\?token=/);
  await expect(image).not.toHaveJSProperty('naturalWidth', 0);

  const lookalike = `${elsewhere}/other.svg?from=${server.host}`;
  bot.send({ type: 'attachment', attachment: { type: 'image', url: lookalike } });
  await expect(chat.botMessages.locator('img')).toHaveAttribute('src', lookalike);
  await expect.poll(() => page.evaluate('JSON.stringify(localStorage)')).toContain(url);
  expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain('token=');
});
