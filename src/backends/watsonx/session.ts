import { ChatError } from '../../model/errors';
import { asRecord, asText, isRecord, type JsonObject } from '../../model/json';
import { readEventStream } from '../../net/event-stream';
import { splitUrl } from '../../net/split-url';
import type { BackendStore } from '../backend';
import { HttpError, readJson, type HttpClient } from '../http-client';
import { merge, without } from './context';
import type { WatsonxOptions } from './options';

/** What makes a conversation on the service. It outlives a connection. */
export interface SessionState {
  sessionId?: string;
  /** As the service last gave it. */
  context: JsonObject;
  /** What the page has set since. */
  changes: JsonObject;
  /** The `connect_to_agent` item, while the page has taken over. */
  handover?: JsonObject;
}

export interface Session {
  /** One turn. Gives the whole reply; streamed items come to `onChunk` first. */
  exchange(
    input: JsonObject,
    onChunk?: (chunk: JsonObject) => void,
    signal?: AbortSignal,
  ): Promise<JsonObject>;
  /** Deletes the session on the service. */
  close(): Promise<void>;
}

interface Parts {
  client: HttpClient;
  state: SessionState;
  userId: string;
  store?: BackendStore;
}

/** Takes up a stored conversation, and says whether there was one. */
export function restoreState(state: SessionState, stored: unknown): boolean {
  if (!isRecord(stored)) return false;
  state.sessionId = asText(stored.sessionId);
  if (isRecord(stored.context)) state.context = stored.context;
  state.handover = isRecord(stored.handover) ? stored.handover : undefined;
  return true;
}

/** A stateful context may hold private values, and the service has it anyway. */
export function toStored(
  { sessionId, context, handover }: SessionState,
  options: WatsonxOptions,
): JsonObject {
  return { sessionId, handover, context: options.stateless ? context : undefined };
}

/** The service refuses line breaks and tabs, in texts and in user ids. */
export function oneLine(text: string): string {
  return text.replace(/[\r\n\t]+/g, ' ');
}

export function createSession(options: WatsonxOptions, { client, state, userId, store }: Parts): Session {
  const ids = [options.assistantId, options.environmentId].flatMap((id) =>
    id ? encodeURIComponent(id) : [],
  );
  if (!ids.length)
    throw new ChatError('SettingInvalid', '"backend" needs "assistantId" and "environmentId".');
  const { base, query } = splitUrl(options.url);
  query.set('version', options.version ?? query.get('version') ?? '2024-08-25');
  const urlOf = (path: string): string =>
    `${base}/v2/assistants/${ids.join('/environments/')}${path}?${query}`;
  const sessionPath = (): string =>
    state.sessionId ? `/sessions/${encodeURIComponent(state.sessionId)}` : '';

  async function post(body: JsonObject, isStreamed: boolean, signal?: AbortSignal): Promise<Response> {
    if (!options.stateless && !state.sessionId) {
      state.sessionId = asText(
        asRecord(await readJson(await client.request(urlOf('/sessions'), { body: {}, signal }))).session_id,
      );
      if (!state.sessionId)
        throw new ChatError('ServerError', 'The answer had no "session_id". Check "backend.url".');
    }
    return client.request(urlOf(`${sessionPath()}/message${isStreamed ? '_stream' : ''}`), {
      body,
      signal,
      headers: { Accept: isStreamed ? 'text/event-stream' : 'application/json' },
    });
  }

  async function readStream(response: Response, onChunk: (chunk: JsonObject) => void): Promise<unknown> {
    let reply: unknown;
    await readEventStream(response, (data) => {
      const chunk = asRecord(data);
      if (chunk.final_response) reply = chunk.final_response;
      else onChunk(chunk);
      return Boolean(reply);
    });
    if (!reply) throw new ChatError('NetworkFailure', 'The stream ended before its final response.');
    return reply;
  }

  return {
    async exchange(given, onChunk, signal) {
      // Another tab may have had the last turn.
      restoreState(state, store?.read());
      let { changes } = state;
      const whole = merge(state.context, changes);
      // Without `return_context`, neither the variables nor `skip_user_input` could be seen.
      const input = options.stateless ? given : merge(given, { options: { return_context: true } });
      const isStreamed = Boolean(options.stream && onChunk);
      const send = (context: JsonObject): Promise<Response> =>
        post(
          { input, context: Object.keys(context).length ? context : undefined, user_id: oneLine(userId) },
          isStreamed,
          signal,
        );

      const response = await send(options.stateless ? whole : changes).catch((error: unknown) => {
        if (!(error instanceof HttpError && error.status === 404 && /invalid session/i.test(error.body)))
          throw error;
        state.sessionId = undefined;
        // The variables carry over to the new session, even if this try fails; its bookkeeping starts anew.
        changes = merge(merge(state.context, state.changes), { global: { session_id: undefined } });
        state.changes = changes;
        return send(changes);
      });
      const hasStream = onChunk && response.headers.get('Content-Type')?.includes('event-stream');
      const reply = asRecord(await (hasStream ? readStream(response, onChunk) : readJson(response)));

      state.context = isRecord(reply.context) ? reply.context : whole;
      state.changes = without(state.changes, changes);
      store?.write(toStored(state, options));
      return reply;
    },
    async close() {
      if (state.sessionId) await client.request(urlOf(sessionPath()), { method: 'DELETE' });
    },
  };
}
