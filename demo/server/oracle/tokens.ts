import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { jwtVerify, SignJWT } from 'jose';
import { HttpError } from '../http';
import type { Exchange } from '../service';
import type { Identity } from './bot';
import { identityOf } from './clients';

/** Client authentication: HS256 tokens, under a secret that lives as long as the server. */
export interface Tokens {
  /** What a site's own token endpoint signs with. */
  secret: Uint8Array;
  areRequired(identity: Identity): boolean;
  /** `lifetime` is in seconds. */
  issue(identity: Identity, lifetime?: number): Promise<string>;
  /** True for a token that is signed here, has not expired and names this channel and user. */
  verify(token: unknown, identity: Identity): Promise<boolean>;
}

/** The channel that has client authentication on. Every other channel is open. */
export const SECURE_CHANNEL = 'secure-channel';

export function createTokens(): Tokens {
  const secret = randomBytes(32);
  return {
    secret,
    areRequired: ({ channelId }) => channelId === SECURE_CHANNEL,
    issue: ({ channelId, userId }, lifetime = 1800) =>
      new SignJWT({ channelId, userId })
        .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
        .setIssuedAt()
        .setExpirationTime(Math.floor(Date.now() / 1000) + lifetime)
        .sign(secret),
    verify: (token, { channelId, userId }) =>
      jwtVerify(typeof token === 'string' ? token : '', secret, {
        algorithms: ['HS256'],
        requiredClaims: ['iat', 'exp'],
      }).then(
        ({ payload }) => payload.channelId === channelId && payload.userId === userId,
        () => false,
      ),
  };
}

export function bearerOf(request: IncomingMessage): string | undefined {
  return /^Bearer (.+)$/.exec(request.headers.authorization ?? '')?.[1];
}

export function requireIdentity(url: URL): Identity {
  const identity = identityOf(url);
  if (!identity) throw new HttpError(400, 'The query must have a channelId and a userId.');
  return identity;
}

/** Who made an HTTP request, proved by its bearer token where the channel asks for one. */
export async function authenticate({ request, url }: Exchange, tokens: Tokens): Promise<Identity> {
  const identity = requireIdentity(url);
  if (tokens.areRequired(identity) && !(await tokens.verify(bearerOf(request), identity))) {
    throw new HttpError(401, 'This channel needs "Authorization: Bearer" with a valid token for this user.');
  }
  return identity;
}
