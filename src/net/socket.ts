import { ChatError } from '../model/errors';
import { onAbort } from './timing';

const OPEN_TIMEOUT = 10_000;

/** Resolves with the socket once it is open. `signal` closes it, before or after that. */
export function openSocket(url: string, signal: AbortSignal): Promise<WebSocket> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const socket = new WebSocket(url);
    const timer = setTimeout(close, OPEN_TIMEOUT);

    function close(): void {
      clearTimeout(timer);
      socket.onclose = socket.onmessage = null;
      socket.close(1000);
      const { host } = new URL(url);
      reject(
        new ChatError('NetworkFailure', `No WebSocket opened to ${host}. Check the address and the network.`),
      );
    }

    socket.onclose = close;
    socket.onopen = () => {
      clearTimeout(timer);
      resolve(socket);
    };
    onAbort(signal, close);
  });
}
