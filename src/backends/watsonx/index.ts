import { ChatError } from '../../model/errors';
import { asRecord, asText, copyJson, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import type { Backend, BackendHost } from '../backend';
import { openHttpClient, type HttpClient } from '../http-client';
import { localeContext, merge, toContext, withVariables } from './context';
import { handOver, type Desk } from './handover';
import { toInput } from './input';
import type { WatsonxOptions } from './options';
import { createSession, restoreState, toStored, type Session, type SessionState } from './session';
import { createTurnTaker, type TurnTaker } from './turns';

interface Link {
  host: BackendHost;
  client: HttpClient;
  session: Session;
  takeTurn: TurnTaker;
}

export function createBackend(options: WatsonxOptions): Backend {
  const firstContext = (): JsonObject => toContext(asRecord(options.context));
  const state: SessionState = { context: {}, changes: firstContext() };
  const desk: Desk = {};
  const delivered = new WeakSet<MessagePayload>();
  let link: Link | undefined;
  let hasResumed = false;
  let hasEnded = false;
  /** Messages wait until the page has said whether its agent is still there. */
  let resumedHandover: Promise<void> | undefined;
  /** Aborted by `reset`, so that a late reply cannot reach into the next conversation. */
  let conversation = new AbortController();
  /** All that the page has set. A call starts from this, not from the chat's dialog. */
  let fromPage = firstContext();

  function change(context: JsonObject): void {
    fromPage = merge(fromPage, context);
    state.changes = merge(state.changes, context);
  }

  /** The service has no profile, so a language becomes its locale and the rest becomes variables. */
  function applyProfile({ languageTag, ...variables }: JsonObject): void {
    if (languageTag) change(localeContext(asText(languageTag) ?? ''));
    // A null tag, which comes with a null locale, only asks for the language to be detected.
    if (languageTag !== null && Object.keys(variables).length) change(withVariables(variables));
  }

  function onEnded(): void {
    hasEnded = true;
    link?.host.setInput('ended');
    link?.host.conversationStore.write(undefined);
  }

  function onHandover(item: JsonObject, isResumed?: boolean): Promise<void> {
    const host = (): BackendHost => (link as Link).host;
    const keep = (handover: JsonObject | undefined): void => {
      state.handover = handover;
      if (!hasEnded) host().conversationStore.write(toStored(state, options));
    };
    return handOver(item, { host, options, desk, keep, signal: conversation.signal }, isResumed);
  }

  async function takeTurn(payload: MessagePayload, current: Link): Promise<void> {
    // The page's code can speak after `end_session`, which starts a new session with the page's variables.
    if (hasEnded) {
      Object.assign(state, { sessionId: undefined, context: {}, changes: fromPage });
      current.host.setInput('open');
      hasEnded = false;
    }
    const { signal } = conversation;
    try {
      await current.takeTurn(payload, AbortSignal.any([signal, current.client.signal]));
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  return {
    speaksFirst: true,
    connect(host) {
      if ('apikey' in options || 'apiKey' in options) {
        host.warn(
          'An API key must never be in a page, and this one is not used. Point "backend.url" at a proxy.',
        );
      }
      const client = openHttpClient(options, host);
      const session = createSession(options, {
        client,
        state,
        userId: host.userId,
        store: host.conversationStore,
      });
      const setVariables = (values: JsonObject): void => {
        state.changes = merge(state.changes, withVariables(values));
      };
      const hooks = { setVariables, onHandover, onEnded };
      link = {
        host,
        client,
        session,
        takeTurn: createTurnTaker(options, { host, session, state, delivered, ...hooks }),
      };
      hasResumed = restoreState(state, host.conversationStore.read());
      if (state.handover && !desk.onMessage) resumedHandover ??= onHandover(state.handover, true);
    },
    disconnect: () => link?.client.close(),
    prepare(message) {
      const type = message.messagePayload?.type;
      if (message.messagePayload && type !== 'closeSession' && !desk.onMessage)
        toInput(message.messagePayload);
      return message;
    },
    async send(message) {
      if (message.profile) applyProfile(message.profile);
      if (!message.messagePayload) return;
      await resumedHandover;
      if (!desk.onMessage) return link && takeTurn(message.messagePayload, link);
      link?.host.setTyping(false);
      await desk.onMessage(message);
    },
    end: () => link?.session.close(),
    reset() {
      conversation.abort();
      conversation = new AbortController();
      hasEnded = false;
      Object.assign(state, { sessionId: undefined, context: {}, changes: firstContext() });
      fromPage = firstContext();
      desk.onMessage = state.handover = resumedHandover = undefined;
      link?.host.conversationStore.write(undefined);
    },
    async loadCall() {
      const { openLine } = await import('./call/line');
      return (onMessage) => {
        if (!link) throw new ChatError('ConnectionNone', 'There is no connection. Call connect() first.');
        return openLine(options, { host: link.host, desk, context: fromPage }, onMessage);
      };
    },
    hasResumed: () => hasResumed,
    getContext: () => merge(state.context, state.changes),
    setContext: (values) => change(toContext(copyJson(values))),
  };
}
