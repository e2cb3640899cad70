import { sendJson } from '../http';
import type { Service } from '../service';
import type { Bot } from './bot';
import { createClients } from './clients';
import { pollingRoutes } from './polling';
import type { Protocol } from './protocol';
import { socketRoute } from './socket';
import { createTokens, requireIdentity, type Tokens } from './tokens';
import { uploadRoutes, type Upload } from './uploads';

export interface OracleService extends Required<Service> {
  tokens: Tokens;
  uploads: Map<string, Upload>;
}

/** Oracle Digital Assistant's chat server, with `bot` behind it. */
export function oracleService(bot: Bot, screen: Protocol['screen'] = () => true): OracleService {
  const tokens = createTokens();
  const uploads = new Map<string, Upload>();
  const protocol = { clients: createClients(bot), tokens, screen };
  return {
    tokens,
    uploads,
    sockets: { '/chat/v1/chats/sockets/*': socketRoute(protocol) },
    routes: {
      ...pollingRoutes(protocol),
      ...uploadRoutes(tokens, uploads),
      // Stands for the site's own token endpoint, which would first check who is signed in.
      'GET /token': async ({ response, url }) =>
        sendJson(response, { token: await tokens.issue(requireIdentity(url)) }),
    },
  };
}
