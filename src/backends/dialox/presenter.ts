import { DIALOX_TEXTS } from '../../i18n/english/dialox';
import { randomId } from '../../model/ids';
import { asArray, asNumber, asRecord, asText, type JsonObject } from '../../model/json';
import type { Message } from '../../model/message';
import type { Payload } from '../../model/payloads';
import type { BackendHost } from '../backend';
import { userEvent, type UserAction } from './buttons';
import { createPacer } from './pacer';
import { createPrompt } from './prompt';
import { toMessage } from './translate';

/** Shows one conversation, across any number of joins. */
export interface Presenter {
  /** Starts a join, and gives the cursors of what is already held. */
  beginJoin(): { newest: string; oldest: string } | null;
  onEvent: (event: string, payload: JsonObject) => void;
  /** Gives what to push for an action of the visitor's, and remembers its bubble. */
  noteSent(action: UserAction, msgId: unknown): UserAction;
  /** The visitor has said something, so quick replies go and the text box comes back. */
  noteAnswered(): void;
  /** Puts a page of history before what is shown. */
  showEarlier(page: JsonObject): void;
  /** The cursor of the next earlier page. */
  earlier(): unknown;
  /** Drops every timer. What had not been shown yet comes again with the next join. */
  stop(): void;
}

function cursorOf({ time, id }: JsonObject): string | undefined {
  return typeof time === 'string' && asText(id) ? `${time}#${asText(id)}` : undefined;
}

/** The visitor's bubbles are drawn before the server names them, so they are known by what they say. */
function contentOf(payload: unknown): unknown {
  return asRecord(payload).text ?? asRecord(payload).url;
}

/** A location template with an `event` wants its answer under that name. */
function locationEventOf({ payload }: JsonObject): unknown {
  const { input_method, event } = asRecord(payload);
  return input_method === 'location' ? event : undefined;
}

function withoutQuickReplies(payload: Payload): Payload {
  return { ...payload, globalActions: undefined };
}

export function createPresenter(host: () => BackendHost, send: (action: UserAction) => void): Presenter {
  const t = host().texts.using(DIALOX_TEXTS);
  const pacer = createPacer();
  const prompt = createPrompt({ host, t, send });
  const seen = new Set<unknown>();
  const sentIds = new Map<unknown, unknown>();
  /** From the server's id to that of the bubble, for the visitor's own messages. */
  const bubbleIds = new Map<unknown, unknown>();
  /** Kept, because a reaction's message may be on a page of history that has not been fetched. */
  const reactions = new Map<string, string[]>();
  const span: { newest?: string; oldest?: string } = {};
  let next: unknown;
  let offering: string | undefined;
  let locationEvent: unknown;
  let hasContent = false;
  /** Only a join's first history counts. After a rejoin, it is searched for what was missed. */
  let awaitedHistory: 'whole' | 'missed' | undefined;
  let isOperatorPresent = false;

  const bubbleOf = (id: unknown): string => asText(bubbleIds.get(id) ?? id) ?? '';
  const showReactions = (id: string): void =>
    host().revise(id, (payload) => ({ ...payload, reactions: reactions.get(id) }));

  function react({ action_id, emoji }: JsonObject): void {
    const id = bubbleOf(action_id);
    const added = asText(emoji);
    reactions.set(id, added ? [...new Set(reactions.get(id)).add(added)] : []);
    showReactions(id);
  }

  /** Quick replies stand only under the last message. */
  function offer(message?: Message): void {
    if (offering) host().revise(offering, withoutQuickReplies);
    offering = message && 'globalActions' in message.messagePayload ? message.msgId : undefined;
  }

  function emit({ event, name, payload }: JsonObject, msgId?: string): void {
    const eventType = asText(event ?? name) ?? '';
    host().receive({ msgId, messagePayload: { type: 'outboundEvent', eventType, eventData: payload } });
    if (eventType === 'hide_input') host().setInput(payload ? 'hidden' : 'open');
    const title = eventType === 'toast' && asText(asRecord(payload).message);
    if (title) host().receive({ messagePayload: { type: 'activity', title }, isTransient: true });
  }

  function show(action: JsonObject): void {
    const { type, id } = action;
    const payload = asRecord(action.payload);
    if (action.payload === null) return host().revise(bubbleOf(id), () => undefined);
    if (id && seen.has(id)) return;
    seen.add(id);
    hasContent = true;
    span.newest = cursorOf(action) ?? span.newest;
    span.oldest ??= span.newest;

    if (type === 'typing') return host().setTyping(action.payload === true);
    if (type === 'emit') return emit(payload, asText(id));
    if (type === 'reaction') return react(payload);
    if (type === 'input_method' && !isOperatorPresent) {
      locationEvent = undefined;
      return prompt.show({ ...asRecord(payload.payload), type: payload.type });
    }
    const message = toMessage(action, t);
    if (!message) return;
    if (!message.source) return void bubbleIds.set(id, sentIds.get(contentOf(payload)));
    message.msgId ??= randomId();
    locationEvent = locationEventOf(action);
    prompt.withdraw();
    offer(message);
    host().receive(message);
  }

  function showHistory(page: JsonObject, isNewest: boolean): void {
    const actions = asArray(page.events).map(asRecord).reverse();
    const messages = actions.flatMap((action) => {
      const message = toMessage(action, t);
      return message ? { ...message, date: Date.parse(asText(action.time) ?? '') || undefined } : [];
    });
    const last = isNewest ? messages.at(-1) : undefined;
    for (const message of messages) {
      if (message !== last) message.messagePayload = withoutQuickReplies(message.messagePayload as Payload);
    }
    next = page.next;
    host().replay(messages, { hasEarlier: Boolean(next), replaces: isNewest });
    if (last && !offering) offer(last);

    // A question is still open if nothing was said after it.
    const latest = actions.findLast((action) => action.type === 'input_method' || toMessage(action, t));
    if (isNewest && latest) locationEvent = locationEventOf(latest);
    if (isNewest && latest?.type === 'input_method') show(latest);
    for (const action of actions) {
      seen.add(action.id);
      if (action.type === 'reaction') react(asRecord(action.payload));
    }
    for (const id of reactions.keys()) showReactions(id);
    const cursors = actions.flatMap((action) => cursorOf(action) ?? []);
    span.oldest = cursors[0] ?? span.oldest;
    span.newest ??= cursors.at(-1);
    hasContent ||= actions.length > 0;
  }

  function catchUp(actions: unknown[]): void {
    for (const action of actions) pacer.add(() => show(asRecord(action)));
  }

  return {
    beginJoin() {
      awaitedHistory = hasContent ? 'missed' : 'whole';
      const { newest, oldest } = span;
      return newest && oldest ? { newest, oldest } : null;
    },
    onEvent(event, payload) {
      if (event === 'message' || event === 'conversation_action')
        pacer.add(() => show(payload), asNumber(payload.delay));
      else if (event === 'typing') catchUp([{ type: event, payload: payload.payload }]);
      else if (event === 'emit' || event === 'input_method') catchUp([{ type: event, payload }]);
      else if (event === 'future') catchUp(asArray(payload.events));
      else if (event === 'history' && awaitedHistory === 'whole') {
        awaitedHistory = undefined;
        showHistory(payload, true);
      } else if (event === 'history' && awaitedHistory) {
        awaitedHistory = undefined;
        const actions = [...asArray(payload.events)].reverse();
        catchUp(
          actions.slice(
            actions.findLastIndex((action) => asRecord(action).id && seen.has(asRecord(action).id)) + 1,
          ),
        );
      } else if (event === 'conversation_meta') {
        isOperatorPresent = payload.operator_present === true;
        if (isOperatorPresent) prompt.withdraw();
      } else if (event === 'invalid_file') {
        host().revise(asText(sentIds.get(payload.url)) ?? '', () => undefined);
        host().receive({
          messagePayload: { type: 'error', errorMessage: t('fileRefused') },
          isTransient: true,
        });
      } else if (event === 'error')
        host().warn('The DialoX bot reported an error. Its console in the studio has the details.');
    },
    noteSent(action, msgId) {
      const { type, payload } = action;
      hasContent = true;
      if (contentOf(payload)) sentIds.set(contentOf(payload), msgId);
      // A person's typing is reported; it is not assumed as a bot's is.
      if (isOperatorPresent) host().setTyping(false);
      return type === 'user_location' && locationEvent ? userEvent(locationEvent, payload) : action;
    },
    noteAnswered() {
      offer();
      prompt.settle();
    },
    showEarlier: (page) => showHistory(page, false),
    earlier: () => next,
    stop() {
      pacer.clear();
      prompt.pause();
    },
  };
}
