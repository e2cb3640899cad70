import { ChatError, toChatError } from '../../model/errors';
import { randomId } from '../../model/ids';
import { asArray, asRecord, asText, parseJson, type JsonObject } from '../../model/json';
import { readEventStream } from '../../net/event-stream';
import { unlessAborted } from '../../net/unless-aborted';
import type { HttpClient } from '../http-client';
import { createEventReader, type Run } from './events';
import type { AgUiOptions, AgUiTool } from './options';
import { addToolResult, dropToolCalls, lineOf, unansweredCalls, withIds, type ToolCall } from './thread';

interface RunRequest extends Run {
  client: HttpClient;
  /** Aborted when the visitor stops the answer, or the connection closes. */
  signal: AbortSignal;
  profile?: JsonObject;
  resume?: JsonObject[];
}

function current<T>(list: T[] | (() => T[]) = []): T[] {
  return typeof list === 'function' ? list() : list;
}

/** Posts the thread and reads the answer into it. Gives the outcome, or throws when the run failed. */
async function post(options: AgUiOptions, tools: AgUiTool[], request: RunRequest): Promise<JsonObject> {
  const { thread, client, signal, profile, resume } = request;
  const visitor = profile ? [{ description: 'The profile of the visitor', value: profile }] : [];
  const body = {
    protocolVersion: '1.0',
    threadId: thread.id,
    runId: randomId(),
    messages: thread.messages.filter(({ role }) => role !== 'activity'),
    tools: tools.map(({ name, description = '', parameters = { type: 'object', properties: {} } }) => ({
      name,
      description,
      parameters,
    })),
    context: [...current(options.context), ...visitor].map(({ description, value }) => ({
      description,
      // The protocol takes only text, and a server refuses the whole run for anything else.
      value: asText(value) ?? JSON.stringify(value ?? null),
    })),
    state: thread.state,
    forwardedProps: options.forwardedProps ?? {},
    resume: resume?.length ? resume : undefined,
  };
  const read = createEventReader(request);
  let last: JsonObject | undefined;
  try {
    const response = await client.request(options.url, {
      body,
      signal,
      headers: { Accept: 'text/event-stream' },
    });
    await readEventStream(response, (event) => {
      if (signal.aborted) return true;
      read(event);
      if (/^RUN_(FINISHED|ERROR)$/.test(asText(asRecord(event).type) ?? '')) last = asRecord(event);
      return Boolean(last);
    });
  } catch (error) {
    if (!signal.aborted) throw toChatError(error);
  }
  if (signal.aborted) return { type: 'cancelled' };
  if (!last)
    throw new ChatError(
      'NetworkFailure',
      'The stream ended before RUN_FINISHED. Check the agent and "backend.url".',
    );
  if (last.type === 'RUN_ERROR')
    throw new ChatError('ServerError', `The run failed. ${asText(last.message) ?? ''}`);
  return asRecord(last.outcome);
}

/** A failure is a result too: the agent can try another way. */
async function callTool(
  tool: AgUiTool | undefined,
  call: ToolCall,
  signal: AbortSignal,
): Promise<JsonObject> {
  try {
    const input = parseJson(call.function.arguments || '{}');
    signal.throwIfAborted();
    if (!tool) throw new Error('The page has no such tool.');
    if (input === undefined) throw new Error('The arguments are not JSON.');
    const result = await unlessAborted(tool.run(asRecord(input), { signal }), signal);
    return { content: typeof result === 'string' ? result : (JSON.stringify(result) ?? '') };
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown.message : String(thrown);
    return { content: error, error };
  }
}

/** One run, and then the page's tools that it called. Gives whether their results need another run. */
export async function runAgent(options: AgUiOptions, request: RunRequest): Promise<boolean> {
  const { thread, presenter, signal } = request;
  const tools = current(options.tools);
  const leftOver = new Map(unansweredCalls(thread.messages).map(({ id }) => [id, lineOf(thread, id)]));
  const isEarlier = ({ id }: ToolCall): boolean => leftOver.get(id) === lineOf(thread, id);
  const awaited = thread.interrupts.flatMap(({ toolCallId }) => asText(toolCallId) ?? []);
  const outcome = await post(options, tools, request);
  const unanswered = unansweredCalls(thread.messages).filter(
    (call) => !isEarlier(call) || awaited.includes(call.id),
  );
  const mark = ({ id }: ToolCall, status: 'done' | 'failed'): void =>
    presenter.show(lineOf(thread, id), { status });

  thread.interrupts = outcome.type === 'interrupt' ? withIds(outcome.interrupts) : [];
  for (const call of unanswered) {
    // It waited for the visitor, and the agent has gone on without it.
    const isAskedAgain = thread.interrupts.some(({ toolCallId }) => toolCallId === call.id);
    if (isEarlier(call) && !isAskedAgain) mark(call, 'failed');
  }
  if (thread.interrupts.length) {
    for (const { toolCallId } of thread.interrupts) presenter.hold(lineOf(thread, toolCallId));
    return false;
  }
  if (outcome.type === 'cancelled') {
    for (const call of unanswered) mark(call, 'failed');
    dropToolCalls(thread, unanswered);
    return false;
  }

  const listed = outcome.pendingToolCallIds && asArray(outcome.pendingToolCallIds);
  let hasResults = false;
  for (const call of unanswered) {
    const tool = tools.find(({ name }) => name === call.function.name);
    // A call that the visitor was asked about may have been declined: it runs only if the agent says so.
    if (listed ? (listed as unknown[]).includes(call.id) : tool && !isEarlier(call)) {
      const result = await callTool(tool, call, signal);
      addToolResult(thread, { id: randomId(), role: 'tool', toolCallId: call.id, ...result });
      mark(call, 'error' in result ? 'failed' : 'done');
      hasResults = true;
    }
  }
  return hasResults && !signal.aborted;
}
