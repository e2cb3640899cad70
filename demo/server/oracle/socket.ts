import type { WebSocket } from 'ws';
import { asRecord, parseJson } from '../../../src/model/json';
import type { SocketRoute } from '../service';
import type { Client, Identity } from './bot';
import { identityOf } from './clients';
import type { Protocol } from './protocol';

const POLICY_VIOLATION = 1008;

export function socketRoute(protocol: Protocol): SocketRoute {
  return (upgrade) => {
    const identity = identityOf(upgrade.url);
    if (identity) upgrade.accept((socket) => converse(socket, identity, upgrade.url.origin, protocol));
    else upgrade.refuse(400);
  };
}

function converse(socket: WebSocket, identity: Identity, origin: string, protocol: Protocol): void {
  const { clients, tokens, screen } = protocol;
  const gone = new AbortController();
  socket.on('close', () => gone.abort());

  function admit(): Client {
    return clients.admit(identity, {
      transport: 'socket',
      origin,
      signal: gone.signal,
      sendText: (text) => socket.send(text),
      close(code) {
        gone.abort();
        if (code) socket.close(code);
        else socket.terminate();
      },
    });
  }

  async function authenticate(firstFrame: string): Promise<Client | undefined> {
    const { type, token } = asRecord(asRecord(parseJson(firstFrame)).state);
    const isValid = type === 'auth' && (await tokens.verify(token, identity));
    if (isValid && !gone.signal.aborted) return admit();
    socket.close(POLICY_VIOLATION, 'The first frame must carry a valid token.');
    return undefined;
  }

  // The widget waits for no answer to its token, so later frames queue behind the check.
  let admission: Promise<Client | undefined> | undefined;
  if (!tokens.areRequired(identity)) admission = Promise.resolve(admit());

  socket.on('message', (data: Buffer) => {
    const text = data.toString();
    if (!screen(text)) return;
    admission ??= authenticate(text);
    void admission.then((client) => client && clients.receive(text, client));
  });
}
