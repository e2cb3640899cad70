import type { Chat } from './chat';

/** Presses the newest button of each name in turn, once the bot has offered it. */
export async function choose(chat: Chat, ...labels: string[]): Promise<void> {
  for (const name of labels) {
    await chat.wrapper.getByRole('button', { name, exact: true, disabled: false }).last().click();
  }
}
