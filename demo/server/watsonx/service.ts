import { randomUUID } from 'node:crypto';
import { merge, valueAt } from '../../../src/backends/watsonx/context';
import { asNumber, asRecord, asText, isRecord, parseJson, type JsonObject } from '../../../src/model/json';
import { HttpError, readBody, sendJson } from '../http';
import type { Exchange, Route, Service } from '../service';
import type { Assistant } from './assistant';
import { streamReply } from './stream';

interface Options {
  /** What stands for the service instance's address: `backend.url` is the origin and this. @default '/watsonx' */
  prefix?: string;
  /** Milliseconds between the words of a streamed answer. @default 0 */
  wordDelay?: number;
}

interface Session {
  context: JsonObject;
  lastUsed: number;
}

export interface WatsonxService extends Service {
  routes: Record<string, Route>;
  /** By id. Clearing it expires them all. */
  sessions: Map<string, Session>;
}

const PATH =
  /^\/v2\/assistants\/[^/]+(?:\/environments\/[^/]+)?(?<sessions>\/sessions(?:\/(?<id>[^/]+))?)?(?:\/(?<call>message(?:_stream)?))?$/;
const IDLE_LIMIT = 5 * 60_000;
const MOST_CHARACTERS = 2048;

/** watsonx Assistant's v2 API, with `assistant` behind it. */
export function watsonxService(assistant: Assistant, options: Options = {}): WatsonxService {
  const { prefix = '/watsonx', wordDelay = 0 } = options;
  const sessions = new Map<string, Session>();

  function find(id: string): Session {
    const session = sessions.get(id);
    if (!session) throw new HttpError(404, 'Invalid Session');
    session.lastUsed = Date.now();
    return session;
  }

  async function replyTo(body: JsonObject, origin: string, id?: string): Promise<JsonObject> {
    const session = id ? find(id) : undefined;
    const input = asRecord(body.input);
    const given = merge(session?.context ?? {}, asRecord(body.context));
    const session_id = id ?? asText(valueAt(given, 'global', 'session_id')) ?? randomUUID();
    const user_id = asText(body.user_id) ?? session_id;
    const turn_count = (asNumber(valueAt(given, 'global', 'system', 'turn_count')) ?? 0) + 1;
    const system = { user_id, turn_count, skip_user_input: undefined };
    const before = merge(given, { global: { session_id, system } });

    const answer = await assistant({ input, context: before, origin });
    const context = merge(before, answer.context ?? {});
    if (session) session.context = context;
    const asked = asRecord(input.options);
    const showsContext = !session || asked.return_context || asked.export;
    return { output: answer.output, context: showsContext ? context : undefined, user_id };
  }

  async function route({ request, response, url }: Exchange): Promise<void> {
    const parts = PATH.exec(url.pathname.slice(prefix.length))?.groups ?? {};
    const { id, call } = parts;
    if (!/^\d{4}-\d\d-\d\d$/.test(url.searchParams.get('version') ?? '')) {
      throw new HttpError(400, 'The query must have a version, as YYYY-MM-DD.');
    }
    for (const [key, { lastUsed }] of sessions) if (Date.now() - lastUsed > IDLE_LIMIT) sessions.delete(key);

    const isPost = request.method === 'POST';
    if (isPost && call && (id || !parts.sessions)) {
      const reply = await replyTo(checked(parseJson((await readBody(request)).toString())), url.origin, id);
      if (call === 'message') sendJson(response, reply);
      else await streamReply(response, reply, wordDelay);
    } else if (isPost && parts.sessions && !id && !call) {
      const session_id = randomUUID();
      sessions.set(session_id, { context: {}, lastUsed: Date.now() });
      sendJson(response, { session_id }, 201);
    } else if (!isPost && id && !call) {
      find(id);
      sessions.delete(id);
      sendJson(response, {});
    } else throw new HttpError(404, 'Resource not found');
  }

  return { sessions, routes: { [`POST ${prefix}/v2/*`]: route, [`DELETE ${prefix}/v2/*`]: route } };
}

/** Refuses what IBM documents as refused. */
function checked(body: unknown): JsonObject {
  const text = asText(valueAt(body, 'input', 'text')) ?? '';
  const hasBreaks = /[\r\n\t]/.test(text + (asText(valueAt(body, 'user_id')) ?? ''));
  if (!isRecord(body) || hasBreaks || text.length > MOST_CHARACTERS) {
    throw new HttpError(400, 'Invalid Request Body');
  }
  return body;
}
