import { AG_UI_TEXTS } from '../../i18n/english/ag-ui';
import { randomId } from '../../model/ids';
import { asRecord, asText, parseJson, type JsonObject } from '../../model/json';
import type { BackendHost } from '../backend';
import { applyPatch } from './json-patch';
import { asCode, type Presenter } from './presenter';
import {
  addToolResult,
  answerOf,
  lineOf,
  readMessages,
  toolCallsOf,
  unansweredCalls,
  type AgentMessage,
  type Thread,
  type ToolCall,
} from './thread';

/** Reasoning is folded and each change is stored, so it is not redrawn for every word. */
const REASONING_INTERVAL = 250;

export interface Run {
  /** Changed in place. */
  thread: Thread;
  host: BackendHost;
  presenter: Presenter;
  onState(): void;
}

type Handler = (event: JsonObject, id: string) => unknown;

function textOf(value: unknown): string {
  return asText(value) ?? '';
}

/** Gives the function that applies each event of one run to the thread and shows it. It takes any JSON. */
export function createEventReader({ thread, host, presenter, onState }: Run): (event: unknown) => void {
  const t = host.texts.using(AG_UI_TEXTS);
  const runKey = randomId();
  const statedCalls = new Set<string>();
  const steps = new Map<unknown, string>();
  /** By family of event, the id that a chunk without one continues. */
  const currentIds = new Map<string, string>();
  const earlierIds = new Set(thread.messages.map(({ id }) => id));
  let chunked: [family: string, id: string] | undefined;
  let reasoningShownAt = 0;

  const find = (id: unknown): AgentMessage | undefined =>
    thread.messages.findLast((message) => message.id === id);
  /** Some agents count their ids from the start in each run. What they write then is still a new message. */
  const ownId = (id: string): string => (earlierIds.has(id) ? `${id}-${runKey}` : id);
  const findCall = (id: unknown): ToolCall | undefined =>
    toolCallsOf(thread).findLast((call) => call.id === id);

  function open(id: string, fields: JsonObject): AgentMessage {
    const message = find(id);
    if (message) return message;
    const added = { id, ...fields };
    thread.messages.push(added);
    return added;
  }

  function append(id: string, role: unknown, { delta, name }: JsonObject): AgentMessage {
    const message = open(ownId(id), name ? { role, name } : { role });
    message.content = textOf(message.content) + textOf(delta);
    return message;
  }

  function patched(document: unknown, patch: unknown): unknown {
    const result = applyPatch(document, patch);
    if (result !== undefined) return result;
    host.warn('The agent sent a JSON Patch that does not apply, so it was skipped. Send a snapshot first.');
    return document;
  }

  const text: Handler = (event, id) => {
    if (append(id, event.role ?? 'assistant', event).role === 'assistant')
      presenter.write(id, textOf(event.delta), event);
  };

  const reasoning: Handler = (event, id) => {
    const details = append(id, 'reasoning', event).content as string;
    if (!details || Date.now() - reasoningShownAt < REASONING_INTERVAL) return;
    reasoningShownAt = Date.now();
    presenter.show(runKey + id, { title: t('reasoning'), status: 'running', details }, event);
  };

  function startCall(id: string, event: JsonObject): ToolCall {
    const name = textOf(event.toolCallName);
    const call = { id, type: 'function', function: { name, arguments: '' } };
    const parentId = textOf(event.parentMessageId) || id;
    // The result of an earlier call with this id must not come after this one.
    const isTaken = find(ownId(parentId))?.toolCalls?.some((other) => other.id === id);
    const parent = open(isTaken ? randomId() : ownId(parentId), { role: 'assistant' });
    parent.toolCalls = [...(parent.toolCalls ?? []), call];
    thread.lines[id] = randomId();
    presenter.show(lineOf(thread, id), { title: name, status: 'running' }, event);
    return call;
  }

  const toolCall: Handler = (event, id) => {
    // An id whose call has had its result, or belongs to an earlier question, names a new call.
    const waiting = unansweredCalls(answerOf(thread.messages)).find((other) => other.id === id);
    const call = waiting ?? startCall(id, event);
    // After an interrupt, an agent may state the waiting call again.
    if (!statedCalls.has(id)) call.function.arguments = '';
    statedCalls.add(id);
    call.function.arguments += textOf(event.delta);
  };

  const activity: Handler = (event, id) => {
    const known = find(id);
    if (event.type === 'ACTIVITY_DELTA' ? !known : known && event.replace === false) return;
    const { activityType } = event;
    const content = event.patch ? patched(known?.content, event.patch) : event.content;
    Object.assign(open(id, {}), { role: 'activity', activityType, content });
    const title = textOf(asRecord(content).title ?? activityType);
    presenter.show(thread.id + id, { title, status: 'running', details: asCode(content) }, event);
  };

  const step: Handler = (event) => {
    const name = event.stepName ?? event.subagentRunId;
    const type = textOf(event.type);
    if (type.endsWith('STARTED')) {
      steps.set(name, randomId());
      presenter.show(
        textOf(steps.get(name)),
        { title: textOf(event.stepName ?? event.name), status: 'running' },
        event,
      );
    } else presenter.show(textOf(steps.get(name)), { status: type.endsWith('ERROR') ? 'failed' : 'done' });
  };

  const state: Handler = ({ snapshot, delta }) => {
    thread.state = snapshot === undefined ? patched(thread.state, delta) : snapshot;
    onState();
  };

  const snapshot: Handler = (event) => {
    const messages = readMessages(event.messages);
    const before = thread.messages;
    const fresh = new Map(messages.map((message) => [message.id, message]));
    // Few agents keep reasoning and activities, so a snapshot without any leaves ours in place.
    const stays = ({ role }: AgentMessage): boolean =>
      (role === 'reasoning' || role === 'activity') && !messages.some((other) => other.role === role);
    const kept = before.flatMap((message) => fresh.get(message.id) ?? (stays(message) ? message : []));
    thread.messages = [...new Set([...kept, ...messages])];

    // Some agents answer only through a snapshot; others repeat what they streamed under a new id.
    for (const { id, role, content } of answerOf(messages)) {
      const isShown = answerOf(before).some((old) => old.id === id || old.content === content);
      if (role === 'assistant' && content && !isShown)
        presenter.say({ type: 'text', text: textOf(content) }, event);
    }
  };

  /** By event type, or by its family: the type without a last word that only says how far it has come. */
  const handlers = new Map<unknown, Handler>(
    Object.entries<Handler>({
      TEXT_MESSAGE: text,
      TEXT_MESSAGE_END: (_, id) => presenter.endText(id),
      REASONING_MESSAGE: reasoning,
      REASONING_MESSAGE_END(event, id) {
        const details = textOf(find(ownId(id))?.content);
        reasoningShownAt = 0;
        if (details) presenter.show(runKey + id, { title: t('reasoning'), status: 'done', details }, event);
      },
      REASONING_ENCRYPTED_VALUE({ subtype, entityId, encryptedValue }) {
        const id = textOf(entityId);
        const entity = subtype === 'tool-call' ? findCall(id) : (find(ownId(id)) ?? find(id));
        if (entity) entity.encryptedValue = encryptedValue;
      },
      TOOL_CALL: toolCall,
      TOOL_CALL_END(_, id) {
        const input = parseJson(findCall(id)?.function.arguments);
        if (Object.keys(asRecord(input)).length)
          presenter.show(lineOf(thread, id), { details: asCode(input) });
      },
      TOOL_CALL_RESULT({ messageId, content }, id) {
        addToolResult(thread, { id: ownId(textOf(messageId)), role: 'tool', toolCallId: id, content });
        presenter.show(lineOf(thread, id), { status: 'done' });
      },
      STATE: state,
      MESSAGES: snapshot,
      ACTIVITY: activity,
      STEP: step,
      SUBAGENT: step,
      CUSTOM: (event) =>
        presenter.say(
          { type: 'outboundEvent', eventType: textOf(event.name), eventData: event.value },
          event,
        ),
    }),
  );

  return (value) => {
    const event = asRecord(value);
    // Before 1.0, reasoning had another name and no ids.
    const type = textOf(event.type).replace('THINKING_TEXT', 'REASONING');
    if (type === 'RAW') return;
    const family = type.replace(/_(START|CONTENT|ARGS|CHUNK|END|SNAPSHOT|DELTA|STARTED|FINISHED|ERROR)$/, '');
    const named = textOf(family.startsWith('TOOL') ? event.toolCallId : event.messageId);
    const id = named || (!type.endsWith('START') && currentIds.get(family)) || randomId();
    currentIds.set(family, id);

    // Chunks have no end event: whatever else comes ends them.
    if (chunked && (chunked[0] !== family || chunked[1] !== id))
      handlers.get(`${chunked[0]}_END`)?.({}, chunked[1]);
    chunked = type.endsWith('CHUNK') ? [family, id] : undefined;
    (handlers.get(type) ?? handlers.get(family))?.(event, id);
  };
}
