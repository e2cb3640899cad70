import { ChatError } from '../../model/errors';
import type { Identity } from '../backend';
import type { OracleSettings, TokenGenerator } from './settings';
import { createTokenCache } from './token';

/** What a request needs, at the time of asking. */
export interface Access {
  /** With the channel and the user in its query. */
  url: string;
  jwt: string | undefined;
  /** `Authorization`, under client authentication. */
  headers: Record<string, string>;
}

/** Addresses and credentials for every endpoint of one chat server. */
export interface Server {
  /** Learns from a new token who the user is. Later tokens must name the same. */
  identify(): Promise<Identity>;
  access(scheme: 'http' | 'ws', path: string, query?: Record<string, string>): Promise<Access>;
  /** Adds the token to an address on this server, and to no other. */
  authorizeUrl(address: string): string | Promise<string>;
  /** Drops the token that the server turned down, and gives the error for that. */
  rejection(): ChatError;
}

function parseUrl(address: string): URL | undefined {
  try {
    return new URL(address);
  } catch {
    return undefined;
  }
}

export function createServer(
  { URI = '', channelId, clientAuthEnabled, enableSecureConnection }: OracleSettings,
  generateToken: TokenGenerator | undefined,
  userId: () => string | undefined,
): Server {
  const host = URI.trim().replace(/^(\w+:)?\/\/|\/+$/g, '');
  const base = (scheme: string): string => `${scheme}${enableSecureConnection ? 's' : ''}://${host}`;
  const tokens = createTokenCache(generateToken);
  let known: Identity | undefined;

  async function credentials(): Promise<Partial<Identity> & { jwt?: string }> {
    if (!clientAuthEnabled) return { channelId, userId: userId() };
    const token = await tokens.get();
    known ??= { server: host, channelId: token.channelId, userId: token.userId };
    if (token.userId === known.userId && token.channelId === known.channelId) return token;
    throw new ChatError('AuthInvalidToken', 'The new token names another user or channel. Connect again.');
  }

  return {
    async identify() {
      tokens.forget();
      known = undefined;
      const { channelId, userId = '' } = await credentials();
      return { server: host, channelId, userId };
    },
    async access(scheme, path, query) {
      if (!parseUrl(base(scheme)) || /[\s?#]/.test(host)) {
        throw new ChatError(
          'SettingInvalid',
          'Set "URI" to the chat server\'s host, such as "oda.example.com".',
        );
      }
      const { channelId, userId = '', jwt } = await credentials();
      if (!channelId) throw new ChatError('SettingInvalid', 'Set "channelId" to the id of the web channel.');
      return {
        url: `${base(scheme)}${path}?${new URLSearchParams({ channelId, userId, ...query })}`,
        jwt,
        headers: jwt ? { Authorization: `Bearer ${jwt}` } : ({} as Access['headers']),
      };
    },
    authorizeUrl(address) {
      const url = parseUrl(address);
      if (!url || url.origin !== parseUrl(base('http'))?.origin || url.protocol === 'blob:') return address;
      return credentials().then(
        ({ jwt = '' }) => {
          url.searchParams.set('token', jwt);
          return url.href;
        },
        () => address,
      );
    },
    rejection() {
      tokens.forget();
      return new ChatError(
        'AuthRejected',
        'The server refused the connection. Check the channel and the token.',
      );
    },
  };
}
