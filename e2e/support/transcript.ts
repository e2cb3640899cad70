import { expect, type Locator, type Page } from '@playwright/test';
import type { Chat } from './chat';
import type { ScriptedBot } from './scripted-bot';

/** Sends "Message 1", "Message 2" and so on. */
export function sendNumbered(bot: ScriptedBot, last: number, first = 1): void {
  for (let number = first; number <= last; number++) bot.send(`Message ${number}`);
}

export function numbered(chat: Chat, number: number): Locator {
  return chat.conversation.getByText(`Message ${number}`, { exact: true });
}

/** Sends one chunk of a streamed answer. */
export function sendChunk(bot: ScriptedBot, streamState: string, text: string): void {
  bot.send({ type: 'textStream', streamId: 'answer', streamState, text });
}

/** Starts with a stored conversation of bot messages, one for each date. */
export async function startWithHistory(chat: Chat, dates: number[], settings = {}): Promise<void> {
  const stored = dates.map((date, index) => ({
    date,
    source: 'BOT',
    messagePayload: { type: 'text', text: `Message ${index + 1}` },
  }));
  await chat.load();
  await chat.page.evaluate((text) => {
    localStorage.clear();
    localStorage.setItem('oda-chat-test-user-messages', text);
  }, JSON.stringify(stored));
  await chat.create({ enableLocalConversationHistory: true, ...settings });
}

export async function afterFrames(page: Page, count = 3): Promise<void> {
  await page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

export async function topOf(locator: Locator): Promise<number> {
  return locator.evaluate((element) => Math.round(element.getBoundingClientRect().top));
}

export async function expectAtEnd({ conversation }: Chat): Promise<void> {
  await expect
    .poll(() => conversation.evaluate((view) => view.scrollHeight - view.clientHeight - view.scrollTop))
    .toBeLessThan(2);
}

/** Scrolls as the reader would, and waits for the widget's response. */
export async function scrollBy({ conversation, page }: Chat, pixels: number): Promise<void> {
  await conversation.evaluate((view, pixels) => view.scrollBy(0, pixels), pixels);
  await afterFrames(page);
}
