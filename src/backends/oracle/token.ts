import { ChatError } from '../../model/errors';
import { isRecord, parseJson, type JsonObject } from '../../model/json';
import type { TokenGenerator } from './settings';

export interface Token {
  jwt: string;
  channelId: string;
  userId: string;
  /** Epoch seconds. */
  exp: number;
}

export interface TokenCache {
  /** The token in hand, or a new one when that is nearly over. */
  get(): Promise<Token>;
  forget(): void;
}

const MARGIN_SECONDS = 20;

const isTime = (value: unknown): boolean => typeof value === 'number' && value > 0;
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const CLAIMS = { iat: isTime, exp: isTime, channelId: isName, userId: isName };

function isFresh({ exp }: Token): boolean {
  return exp - Date.now() / 1000 > MARGIN_SECONDS;
}

function claimsOf(jwt: string): JsonObject | undefined {
  try {
    const [, payload = ''] = /^[\w-]+=*\.([\w+/=-]+)\.[\w+/=-]*$/.exec(jwt) ?? [];
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const claims = parseJson(new TextDecoder().decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0))));
    return isRecord(claims) ? claims : undefined;
  } catch {
    return undefined;
  }
}

/** Checks the claims that the server requires. The signature is the server's to check. */
export function readToken(value: unknown): Token {
  const jwt = typeof value === 'string' ? value.trim() : '';
  const claims = claimsOf(jwt);
  if (!claims)
    throw new ChatError('AuthInvalidToken', 'The token generator must give a signed JWT, as a string.');
  for (const name of Object.keys(CLAIMS) as (keyof typeof CLAIMS)[]) {
    if (!CLAIMS[name](claims[name]))
      throw new ChatError(`AuthNo${name}`, `Give the token a valid "${name}" claim.`);
  }
  const token = { ...claims, jwt } as Token & { iat: number };
  if (token.exp <= token.iat || !isFresh(token)) {
    throw new ChatError(
      'AuthExpiredToken',
      `The token's "exp" must be after "iat" and over ${MARGIN_SECONDS} s away.`,
    );
  }
  return token;
}

export function createTokenCache(generate: TokenGenerator | undefined): TokenCache {
  let latest: Promise<Token> | undefined;
  let held: Token | undefined;

  async function fetchToken(): Promise<Token> {
    if (typeof generate !== 'function') {
      throw new ChatError(
        'SettingInvalid',
        'With "clientAuthEnabled", call new WebSDK(settings, generateToken).',
      );
    }
    const value = await (async () => generate())().catch((cause: unknown) => {
      // Only the message is logged, and that of the cause may quote a token.
      const error = new ChatError(
        'AuthNoToken',
        'The token generator failed. Check its request for a token.',
      );
      throw Object.assign(error, { cause });
    });
    return readToken(value);
  }

  function forget(): void {
    latest = held = undefined;
  }

  return {
    get() {
      if (held && !isFresh(held)) forget();
      if (latest) return latest;
      const own = (latest = fetchToken());
      own.then(
        (token) => own === latest && (held = token),
        () => own === latest && forget(),
      );
      return own;
    },
    forget,
  };
}
