import { randomUUID } from 'node:crypto';
import type { WebSocket } from 'ws';
import { asArray, asRecord, asText, parseJson, type JsonObject } from '../../../src/model/json';
import { HttpError, readBody, sendBytes } from '../http';
import type { Service } from '../service';
import { Conversation, type Member } from './conversation';

export interface DialoxBot {
  /** Gives a reason to refuse the visitor, if there is one. */
  refuse?(topic: string, params: JsonObject): string | undefined;
  /** Called on each join, before the history is sent. */
  joining?(conversation: Conversation, params: JsonObject): void;
  /** Called once the first join of a conversation is complete. */
  started?(conversation: Conversation): void;
  /** `false` withholds the reply that confirms the action. */
  heard(conversation: Conversation, action: JsonObject): unknown;
}

const UPLOAD_LIMIT = 25 * 1024 * 1024;
/** Anything else could run as a page on this origin. */
const SHOWN_TYPES = /^(image\/(png|jpeg|gif|webp)|audio\/[\w.+-]+|video\/[\w.+-]+)$/;

/** DialoX's web chat protocol: Phoenix channels at `/dialox/socket`, and a store for uploads. */
export function dialoxService(bot: DialoxBot): Service {
  const conversations = new Map<string, Conversation>();
  const files = new Map<string, { type: string; bytes?: Buffer }>();

  function serve(socket: WebSocket, origin: string): void {
    let joined: { conversation: Conversation; member: Member } | undefined;
    const leave = (): unknown => joined?.conversation.members.delete(joined.member);

    socket.on('close', leave);
    socket.on('message', (data: Buffer) => {
      const [joinRef, ref, topic, event, body] = asArray(parseJson(data.toString()));
      const payload = asRecord(body);
      const reply = (response: unknown, status = 'ok'): void =>
        socket.send(JSON.stringify([joinRef, ref, topic, 'phx_reply', { status, response }]));

      if (event === 'heartbeat') return reply({});
      if (event === 'phx_join') {
        const name = asText(topic) ?? '';
        const reason = /^bot:.+~./.test(name) ? bot.refuse?.(name, payload) : 'unmatched topic';
        if (reason) return reply({ reason }, 'error');
        const userId = asText(payload.user_id) ?? randomUUID();
        const key = JSON.stringify([name, userId]);
        const known = conversations.get(key);
        const conversation = known ?? new Conversation(name, userId, origin);
        conversations.set(key, conversation);
        bot.joining?.(conversation, payload);
        conversations.set(JSON.stringify([name, conversation.userId]), conversation);
        reply({ user_id: conversation.userId });
        const member: Member = {
          push: (pushed, content) => socket.send(JSON.stringify([joinRef, null, topic, pushed, content])),
          drop: () => socket.terminate(),
        };
        joined = { conversation, member };
        conversation.admit(member, asText(asRecord(payload.span).newest));
        return known ? undefined : bot.started?.(conversation);
      }
      if (!joined) return reply({ reason: 'unmatched topic' }, 'error');

      const { conversation } = joined;
      if (event === 'get_history') reply(conversation.page(asText(payload.next)));
      else if (event === 'get_upload_url') {
        const path = `/dialox/files/${randomUUID()}`;
        files.set(path, { type: asText(payload.type) ?? '' });
        reply({ upload_url: origin + path, public_url: origin + path });
      } else if (event === 'user_action') {
        if (asText(payload.type)?.startsWith('user_')) conversation.say(payload);
        if (bot.heard(conversation, payload) !== false) reply({});
      } else if (event === 'phx_leave') {
        leave();
        reply({});
      } else reply({ reason: 'unknown event' }, 'error');
    });
  }

  return {
    sockets: {
      '/dialox/socket/websocket': (upgrade) =>
        upgrade.url.searchParams.get('vsn') === '2.0.0'
          ? upgrade.accept((socket) => serve(socket, `http://${upgrade.request.headers.host}`))
          : upgrade.refuse(400),
    },
    routes: {
      async 'PUT /dialox/files/*'({ request, response, url }) {
        const file = files.get(url.pathname);
        if (!file || file.type !== request.headers['content-type']) {
          throw new HttpError(403, 'Ask for an upload address first, and send the type that you named.');
        }
        file.bytes = await readBody(request, UPLOAD_LIMIT);
        response.end();
      },
      'GET /dialox/files/*'(exchange) {
        const file = files.get(exchange.url.pathname);
        if (!file?.bytes) throw new HttpError(404, 'There is no such file.');
        sendBytes(exchange, file.bytes, {
          'Content-Type': SHOWN_TYPES.test(file.type) ? file.type : 'application/octet-stream',
        });
      },
    },
  };
}
