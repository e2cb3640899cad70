import type { IncomingMessage, ServerResponse } from 'node:http';
import { SignJWT } from 'jose';

interface Channel {
  channelId: string;
  /** The channel's secret key. It stays on the server. */
  secret: Uint8Array;
  /** Who is signed in, by the site's own session. Never take it from the query. */
  userOf(request: IncomingMessage): string;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Makes the handler that a site mounts at `/chat-token`. */
export function tokenEndpoint({ channelId, secret, userOf }: Channel): Handler {
  return async (request, response) => {
    const token = await new SignJWT({ channelId, userId: userOf(request) })
      .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
      .setIssuedAt()
      .setExpirationTime('30m')
      .sign(secret);
    response.writeHead(200, { 'Content-Type': 'text/plain', 'Cache-Control': 'no-store' }).end(token);
  };
}
