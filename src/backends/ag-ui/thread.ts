import { randomId } from '../../model/ids';
import { asArray, asNumber, asRecord, asText, isRecord, type JsonObject } from '../../model/json';

export interface ToolCall extends JsonObject {
  id: string;
  function: { name: string; arguments: string };
}

/** A message as the protocol has it. Keys that we do not know go back as they came. */
export interface AgentMessage extends JsonObject {
  id: string;
  toolCalls?: ToolCall[];
}

/** The agent keeps nothing between runs, so this is the conversation. */
export interface Thread {
  id: string;
  /** Counts the saves, which tells whether another tab has gone further. */
  revision: number;
  messages: AgentMessage[];
  state: unknown;
  /** The questions that the next run must answer. */
  interrupts: JsonObject[];
  /** By a tool call's id, the key of the line that shows it. Agents reuse ids, so the latest call has it. */
  lines: JsonObject;
}

export function createThread(state: unknown = {}): Thread {
  return { id: randomId(), revision: 0, messages: [], state, interrupts: [], lines: {} };
}

export function withIds(list: unknown): (JsonObject & { id: string })[] {
  return asArray(list).filter(
    (item): item is JsonObject & { id: string } => typeof asRecord(item).id === 'string',
  );
}

/** The usable messages of a snapshot or of storage. */
export function readMessages(list: unknown): AgentMessage[] {
  return withIds(list).map(({ toolCalls, ...message }) => {
    const calls = withIds(toolCalls).filter((call): call is ToolCall => isRecord(call.function));
    return calls.length ? { ...message, toolCalls: calls } : message;
  });
}

export function readThread(stored: unknown): Thread | undefined {
  const { id, revision, messages, state = {}, interrupts, lines } = asRecord(stored);
  if (typeof id !== 'string') return undefined;
  return {
    id,
    revision: asNumber(revision) ?? 0,
    messages: readMessages(messages),
    state,
    interrupts: withIds(interrupts),
    lines: asRecord(lines),
  };
}

/** Inline files would fill the storage, so a note stands in for each. */
export function toStored(thread: Thread): Thread {
  const lighten = (part: unknown): unknown =>
    asRecord(asRecord(part).source).type === 'data'
      ? { type: 'text', text: '[A file that was not kept]' }
      : part;
  const messages = thread.messages.map((message) =>
    Array.isArray(message.content) ? { ...message, content: message.content.map(lighten) } : message,
  );
  return { ...thread, messages };
}

export function toolCallsOf({ messages }: Thread): ToolCall[] {
  return messages.flatMap(({ toolCalls }) => toolCalls ?? []);
}

export function lineOf({ lines }: Thread, callId: unknown): string {
  return asText(lines[asText(callId) ?? '']) ?? '';
}

/** The calls that no later message answers. Of those that share an id, only the latest counts. */
export function unansweredCalls(messages: AgentMessage[]): ToolCall[] {
  const calls = new Map<unknown, ToolCall>();
  for (const { toolCalls = [], toolCallId } of messages) {
    calls.delete(toolCallId);
    for (const call of toolCalls) calls.set(call.id, call);
  }
  return [...calls.values()];
}

/** What follows the visitor's last message. */
export function answerOf(messages: AgentMessage[]): AgentMessage[] {
  return messages.slice(messages.findLastIndex(({ role }) => role === 'user') + 1);
}

/** Models want a result right after the message that asked for it. */
export function addToolResult({ messages }: Thread, result: AgentMessage): void {
  let index =
    messages.findLastIndex(({ toolCalls }) => toolCalls?.some(({ id }) => id === result.toolCallId)) + 1;
  while (index && messages[index]?.role === 'tool') index++;
  messages.splice(index || messages.length, 0, result);
}

/** Models refuse a history with a call that has no result. */
export function dropToolCalls(thread: Thread, dropped: ToolCall[]): void {
  thread.messages = thread.messages.flatMap(({ toolCalls, ...message }) => {
    const kept = toolCalls?.filter((call) => !dropped.includes(call));
    if (kept?.length) return { ...message, toolCalls: kept };
    return kept && !message.content ? [] : message;
  });
}
