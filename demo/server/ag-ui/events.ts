import { randomUUID } from 'node:crypto';
import type { AgentEvent } from './service';

/** A message, a word at a time. */
export function says(text: string, kind: 'TEXT' | 'REASONING' = 'TEXT'): AgentEvent[] {
  const messageId = randomUUID();
  return [
    { type: `${kind}_MESSAGE_START`, messageId, role: kind === 'TEXT' ? 'assistant' : 'reasoning' },
    ...text.split(/(?<= )/).map((delta) => ({ type: `${kind}_MESSAGE_CONTENT`, messageId, delta })),
    { type: `${kind}_MESSAGE_END`, messageId },
  ];
}

export function calls(toolCallId: string, toolCallName: string, input: unknown): AgentEvent[] {
  return [
    { type: 'TOOL_CALL_START', toolCallId, toolCallName },
    { type: 'TOOL_CALL_ARGS', toolCallId, delta: JSON.stringify(input) },
    { type: 'TOOL_CALL_END', toolCallId },
  ];
}

export function result(toolCallId: string, content: string): AgentEvent {
  return { type: 'TOOL_CALL_RESULT', messageId: randomUUID(), toolCallId, content };
}

/** Ends the run, with any questions for the visitor. */
export function finishes(...interrupts: Record<string, unknown>[]): AgentEvent {
  return { type: 'RUN_FINISHED', outcome: interrupts.length ? { type: 'interrupt', interrupts } : undefined };
}
