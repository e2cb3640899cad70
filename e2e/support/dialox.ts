import type { Conversation } from '../../demo/server/dialox/conversation';
import { dialoxService, type DialoxBot } from '../../demo/server/dialox/service';
import type { JsonObject } from '../../src/model/json';
import { expect, test as base, type StartOptions } from './fixtures';

/** A DialoX bot that says only what the test tells it to. */
export class ScriptedDialox implements DialoxBot {
  readonly actions: JsonObject[] = [];
  readonly joins: JsonObject[] = [];
  /** The conversation that was joined last. */
  conversation!: Conversation;
  refusal?: string;
  confirms = true;
  onJoin?: (conversation: Conversation) => void;
  start!: (settings?: JsonObject, options?: StartOptions) => Promise<void>;
  private actionsRead = 0;

  refuse(): string | undefined {
    return this.refusal;
  }

  joining(conversation: Conversation, params: JsonObject): void {
    this.conversation = conversation;
    this.joins.push({ topic: conversation.topic, ...params });
    this.onJoin?.(conversation);
  }

  heard(_: Conversation, action: JsonObject): boolean {
    this.actions.push(action);
    return this.confirms;
  }

  say(type: string, payload: unknown, rest?: JsonObject): unknown {
    return this.conversation.say({ type, payload, ...rest });
  }

  drop(): void {
    for (const member of this.conversation.members) member.drop();
    this.conversation.members.clear();
  }

  /** Waits for the oldest action that this method has not given yet. */
  async next(): Promise<JsonObject | undefined> {
    const index = this.actionsRead++;
    await expect.poll(() => this.actions.length).toBeGreaterThan(index);
    return this.actions[index];
  }
}

export const test = base.extend<{ dialox: ScriptedDialox }>({
  dialox: async ({ server, chat }, use) => {
    const dialox = new ScriptedDialox();
    const backend = { type: 'dialox', botId: 'shop', url: `${server.origin}/dialox/socket` };
    server.mount(dialoxService(dialox));
    dialox.start = (settings, options) =>
      chat.start({ URI: undefined, channelId: undefined, backend, ...settings }, options);
    await use(dialox);
  },
});
