import { ChatError } from '../../model/errors';
import { Status } from '../../model/events';
import { randomId } from '../../model/ids';
import { asRecord, asText, type JsonObject } from '../../model/json';
import { keepConnected, notConnected, type KeptLine } from '../../net/reconnect';
import { splitUrl } from '../../net/split-url';
import type { Backend, BackendHost } from '../backend';
import type { UserAction } from './buttons';
import { openLine, type ChannelLine, type LineOptions } from './line';
import type { DialoxOptions } from './options';
import { createPresenter, type Presenter } from './presenter';
import { upload } from './upload';
import { toUserAction } from './user-actions';

const RETRY_INTERVAL = 2000;
const MAX_ATTEMPTS = 10;

/** Takes what people paste: `https:` for `wss:`, a path alone, or the address with `/websocket` on it. */
function socketOf({ url, botId, frontend }: DialoxOptions): Pick<LineOptions, 'url' | 'query'> {
  if (!asText(url) || !asText(botId)) {
    throw new ChatError(
      'SettingInvalid',
      'The DialoX back end needs "url" (its socket, …/socket) and "botId".',
    );
  }
  const { base, query } = splitUrl(url);
  query.set('frontend', frontend ?? query.get('frontend') ?? 'web_widget');
  // Phoenix adds the version that it speaks.
  query.delete('vsn');
  return { url: base.replace(/^http/, 'ws').replace(/\/websocket$/, ''), query: Object.fromEntries(query) };
}

function contextOf({ context = {} }: DialoxOptions, host: BackendHost): JsonObject {
  const timezone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const browser_locale = new Intl.Locale(host.texts.formatLocale.peek()).baseName.replaceAll('-', '_');
  return { ...context, user: { timezone, extra: { browser_locale }, ...asRecord(context.user) } };
}

export function createBackend(options: DialoxOptions): Backend {
  let host: BackendHost;
  let kept: KeptLine<ChannelLine> | undefined;
  let presenter: Presenter | undefined;
  /** The id that the server gave this visitor, and the suffix of the present conversation's name. */
  let visitor: JsonObject = {};

  async function push(event: string, payload: JsonObject): Promise<JsonObject> {
    if (!kept) throw notConnected();
    return kept.use((line) => line.push(event, payload));
  }

  /** For what has no bubble to show a failure on. */
  function tell(action: UserAction): void {
    push('user_action', action).catch(() => undefined);
  }

  function remember(changes: JsonObject): void {
    visitor = { ...visitor, ...changes };
    host.visitorStore.write(visitor);
  }

  /** DialoX cannot erase a conversation, so a new one is one with a new name. */
  const renameConversation = (): void => remember({ suffix: `-${randomId()}` });

  function join(onOpen?: () => void): void {
    const socket = socketOf(options);
    const shown = (presenter ??= createPresenter(() => host, tell));
    const g = (options.conversation ?? 'main') + (asText(visitor.suffix) ?? '');
    let hasJoined = false;
    kept = keepConnected({
      interval: RETRY_INTERVAL,
      maxAttempts: MAX_ATTEMPTS,
      isFinal: ({ code }) => code === 'AuthRejected',
      async open(life) {
        const user_id = asText(visitor.userId) ?? host.userId;
        const params = {
          ...options.params,
          user_id,
          context: contextOf(options, host),
          span: shown.beginJoin(),
          reconnect: hasJoined || undefined,
        };
        const topic = `bot:${options.botId}~${g}`;
        const line = await openLine({ ...socket, topic, params, onEvent: shown.onEvent }, life);
        hasJoined = true;
        if ((line.welcome.user_id ?? user_id) !== user_id) remember({ userId: line.welcome.user_id });
        return line;
      },
      onStatus(status, reason) {
        host.setStatus(status, reason);
        if (status === Status.open) onOpen?.();
      },
    });
  }

  function disconnect(): void {
    kept?.stop();
    kept = undefined;
    presenter?.stop();
  }

  return {
    pipelines: true,
    connect(given) {
      host = given;
      visitor = asRecord(host.visitorStore.read());
      return new Promise((resolve) => join(resolve));
    },
    disconnect,
    prepare(message) {
      // A reaction or a refused file has to find the bubble again.
      return toUserAction(message) ? { msgId: randomId(), ...message } : message;
    },
    async send(message) {
      if (message.profile)
        host.warn('DialoX takes no profile updates. Pass the visitor\'s details in "backend.context".');
      const action = toUserAction(message);
      if (!action) return;
      const sent = presenter?.noteSent(action, message.msgId) ?? action;
      if (message.messagePayload?.type !== 'inboundEvent') presenter?.noteAnswered();
      await push('user_action', sent);
    },
    end: renameConversation,
    reset() {
      const wasJoined = Boolean(kept);
      disconnect();
      presenter = undefined;
      if (!wasJoined) return;
      renameConversation();
      host.setStatus(Status.connecting);
      join();
    },
    async loadEarlier() {
      const shown = presenter;
      const page = await push('get_history', { next: shown?.earlier() });
      if (shown === presenter) shown?.showEarlier(page);
    },
    upload: (file, uploadOptions) => upload(push, file, uploadOptions),
    reportLink: (url) =>
      tell({ type: 'event', payload: { name: '$link_click', payload: { url, via: 'web' } } }),
    sendTyping: (status) => tell({ type: 'typing', payload: status === 'RESPONDING' }),
  };
}
