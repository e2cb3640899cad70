import { toChatError, type ChatError, type ErrorCode } from '../../model/errors';
import { Status } from '../../model/events';
import { randomId } from '../../model/ids';
import { asRecord, type JsonObject } from '../../model/json';
import type { OutgoingMessage } from '../../model/message';
import { createTeardown, createTimer } from '../../model/teardown';
import { keepConnected, notConnected, type KeptLine } from '../../net/reconnect';
import type { Backend, BackendHost, SpeechEngines } from '../backend';
import { deviceFrame, suggestFrame, toFrame, toMessage, typingFrame } from './frames';
import type { ChatLine } from './line';
import { createServer } from './server';
import type { OracleSettings, TokenGenerator } from './settings';
import { openSocketLine } from './socket-line';
import { createSuggestionQueue } from './suggestions';

/** A token generator fails along with the network. Any other fault of a token or a setting will not mend itself. */
const PASSING_FAULTS: ErrorCode[] = ['NetworkFailure', 'ConnectionNone', 'AuthNoToken'];
const isFinal = ({ code }: ChatError): boolean => !PASSING_FAULTS.includes(code);

/** Oracle Digital Assistant's chat server. */
export function createOracleBackend(settings: OracleSettings, generateToken?: TokenGenerator): Backend {
  const isProtected = settings.clientAuthEnabled && settings.enableAttachmentSecurity;
  // Speech can be asked for before the first connection has named the visitor.
  const server = createServer(settings, generateToken, () => settings.userId ?? host?.userId ?? randomId());
  const suggestions = createSuggestionQueue();
  const teardown = createTeardown();
  const registration = createTimer();
  let host: BackendHost | undefined;
  let speech: SpeechEngines | undefined;
  let kept: KeptLine<ChatLine> | undefined;
  let onSessionClosed: (() => void) | undefined;

  function onFrame(frame: JsonObject): void {
    if ('messagePayload' in frame) host?.receive(toMessage(frame, settings));
    else if ('suggestions' in frame) suggestions.answer(frame.suggestions);
    if (asRecord(frame.messagePayload).type === 'sessionClosed') onSessionClosed?.();
  }

  async function open(life: AbortController, predecessor?: ChatLine): Promise<ChatLine> {
    const options = { server, life, onFrame };
    const opening = openSocketLine(options, settings.channel);
    predecessor?.giveWayTo?.(opening);
    try {
      return await opening;
    } catch (error) {
      const isBlocked = toChatError(error).code === 'NetworkFailure' && !life.signal.aborted;
      // A line that still works is kept, rather than replaced by polling.
      if (!settings.enableLongPolling || !isBlocked || predecessor) throw error;
      return (await import('./polling-line')).openPollingLine(options);
    }
  }

  const use: KeptLine<ChatLine>['use'] = (action) => kept?.use(action) ?? Promise.reject(notConnected());
  const post = (frame: JsonObject): void => void use((line) => line.post(frame)).catch(() => undefined);
  const prepare = (message: OutgoingMessage): OutgoingMessage => toFrame(message, settings);
  const send = (message: OutgoingMessage): Promise<void> => use((line) => line.send(prepare(message)));

  function connect(newHost: BackendHost): Promise<void> {
    teardown.run();
    host = newHost;
    return new Promise((resolve, reject) => {
      kept = keepConnected({
        open,
        isFinal,
        interval: settings.reconnectInterval * 1000,
        maxAttempts: settings.reconnectMaxAttempts,
        onStatus(status, reason) {
          suggestions.clear();
          if (status === Status.open) {
            resolve();
            // The opening messages go first.
            if (settings.deviceToken) registration.start(0, () => post(deviceFrame(settings)));
          }
          if (status === Status.closed) reject(reason);
          newHost.setStatus(status, reason);
        },
      });
      teardown.add(() => {
        kept?.stop();
        registration.stop();
        suggestions.clear();
        onSessionClosed?.();
        reject(notConnected());
      });
    });
  }

  return {
    pipelines: true,
    exclusive: true,
    identify: settings.clientAuthEnabled ? server.identify : undefined,
    authorizeUrl: isProtected ? server.authorizeUrl : undefined,
    connect,
    disconnect: teardown.run,
    prepare,
    send,
    end: (closeSession) =>
      new Promise((resolve, reject) => {
        onSessionClosed = resolve;
        send(closeSession).catch(reject);
      }),
    sendTyping: (status, text) => post(typingFrame(host?.userId, status, text)),
    suggest: (query) =>
      use((line) => {
        if (line.isPolling) return [];
        line.post(suggestFrame(query));
        return suggestions.next();
      }),
    loadSpeech: async () => {
      const { createSpeechEngines } = await import('./speech');
      return (speech ??= createSpeechEngines(server));
    },
    upload: async (file, options) =>
      (await import('./upload')).upload(server, file, { ...options, isProtected }),
  };
}
