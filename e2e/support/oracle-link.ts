import { expect, type Chat } from './fixtures';

/** Waits until the widget says that it is connected, or that it is not. */
export async function expectConnected(chat: Chat, isConnected = true): Promise<void> {
  await expect.poll(() => chat.call('isConnected')).toBe(isConnected);
}

/** Waits until the widget has given up. */
export async function expectClosed(chat: Chat): Promise<void> {
  await expect.poll(async () => (await chat.events('networkstatuschange')).at(-1)).toBe(3);
}

/** Says something as the bot and waits until it is drawn, so all that the server sent before has arrived too. */
export async function expectHeard(chat: Chat, text: string): Promise<void> {
  chat.bot.send(text);
  await expect(chat.botMessages.last()).toContainText(text);
}

export const QUICK_RETRIES = { reconnectInterval: 0.05, reconnectMaxAttempts: 1000 };
