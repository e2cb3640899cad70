import { randomUUID } from 'node:crypto';
import type { JsonObject } from '../../../src/model/json';

/** A client that has joined. */
export interface Member {
  push(event: string, payload: unknown): void;
  drop(): void;
}

const PAGE_SIZE = 20;

/** One visitor's conversation, which outlasts their sockets. */
export class Conversation {
  readonly members = new Set<Member>();
  /** Oldest first. */
  readonly actions: JsonObject[] = [];
  /** The input method that waits for an answer. It is asked again on each join. */
  private question: JsonObject | undefined;

  constructor(
    readonly topic: string,
    public userId: string,
    readonly origin: string,
  ) {}

  push(event: string, payload: unknown): void {
    for (const member of this.members) member.push(event, payload);
  }

  /** Records an action, sends it to whoever is here, and gives its id. */
  say(action: JsonObject): unknown {
    const whole = { id: randomUUID(), time: new Date().toISOString(), ...action };
    this.question = undefined;
    this.actions.push(whole);
    this.push('message', whole);
    return whole.id;
  }

  ask(type: string, payload: JsonObject): void {
    this.question = { type, payload };
    this.push('input_method', this.question);
  }

  /** The actions before a cursor, newest first. */
  page(cursor?: string): { events: JsonObject[]; next: string | null } {
    const end = cursor ? Number(cursor) : this.actions.length;
    const start = Math.max(end - PAGE_SIZE, 0);
    return { events: this.actions.slice(start, end).reverse(), next: start ? String(start) : null };
  }

  /** `newest` is the cursor of the last action that the client holds. */
  admit(member: Member, newest?: string): void {
    this.members.add(member);
    const held = this.actions.findIndex(({ id }) => id === newest?.split('#')[1]);
    member.push('history', this.page());
    if (held >= 0) member.push('future', { events: this.actions.slice(held + 1) });
    if (this.question) member.push('input_method', this.question);
  }
}
