import { AG_UI_TEXTS } from '../../i18n/english/ag-ui';
import { ChatError } from '../../model/errors';
import { randomId } from '../../model/ids';
import { asRecord, copyJson, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import type { Backend, BackendHost } from '../backend';
import { openHttpClient, type HttpClient } from '../http-client';
import { createInput } from './input';
import { asChosen, isOpen, toAnswer, toQuestion } from './interrupts';
import type { AgUiOptions } from './options';
import { createPresenter } from './presenter';
import { runAgent } from './run';
import { createThread, readThread, toStored, type Thread } from './thread';

/** Runs in one turn. An agent that calls the page's tools for ever costs money for ever. */
const MOST_RUNS = 10;

interface Link {
  host: BackendHost;
  client: HttpClient;
}

export function createBackend(options: AgUiOptions): Backend {
  const input = createInput(options);
  /** By interrupt. They may hold passwords, so they are never stored. */
  const answers = new Map<unknown, JsonObject>();
  let thread = createThread(options.state);
  /** A run works on a copy, so that a retry starts from where the failed run did. */
  let draft: Thread | undefined;
  /** What the page has set since the last run began. */
  let changes: JsonObject | undefined;
  /** A message whose turn failed after its first run. Its retry must not repeat it, nor the page's tools. */
  let halfDone: MessagePayload | undefined;
  let profile: JsonObject | undefined;
  let link: Link | undefined;
  let turn: AbortController | undefined;

  const getContext = (): JsonObject => ({ ...asRecord((draft ?? thread).state), ...changes });

  /** Takes up what an earlier page load or another tab has said. */
  function catchUp({ conversationStore }: BackendHost): void {
    const stored = readThread(conversationStore.read());
    if (stored && stored.revision > thread.revision) thread = stored;
  }

  async function takeTurn(payload: MessagePayload, { host, client }: Link, content?: unknown): Promise<void> {
    turn = new AbortController();
    const signal = AbortSignal.any([turn.signal, client.signal]);
    const presenter = createPresenter(host);
    const onState = (): void => host.setContext(getContext());
    try {
      for (let count = 0, hasMore = true; hasMore; count++) {
        if (count === MOST_RUNS)
          throw new ChatError('ServerError', `The agent called tools in ${count} runs on end.`);
        if (changes) thread.state = getContext();
        changes = undefined;
        const copy = (draft = copyJson(thread));
        if (content && !count) copy.messages.push({ id: randomId(), role: 'user', content });
        // A visitor who writes something else has declined to answer.
        const resume = thread.interrupts
          .filter(isOpen)
          .map(({ id }) => answers.get(id) ?? { interruptId: id, status: 'cancelled' });
        hasMore = await runAgent(options, {
          thread: copy,
          host,
          client,
          presenter,
          signal,
          onState,
          profile,
          resume,
        });
        // The conversation was reset meanwhile.
        if (draft !== copy) return;
        if (client.signal.aborted)
          throw new ChatError('DeliveryUnknown', 'The connection closed during the answer.');
        thread = { ...copy, revision: copy.revision + 1 };
        draft = undefined;
        halfDone = hasMore ? payload : undefined;
        answers.clear();
        host.conversationStore.write(toStored(thread));
        presenter.settle('done');
      }
    } catch (error) {
      const isRolledBack = draft && JSON.stringify(draft.state) !== JSON.stringify(thread.state);
      draft = undefined;
      if (isRolledBack) onState();
      presenter.settle('failed');
      throw error;
    }
  }

  async function send(payload: MessagePayload, current: Link): Promise<void> {
    const { host } = current;
    const t = host.texts.using(AG_UI_TEXTS);
    const unanswered = (): JsonObject | undefined =>
      thread.interrupts.find((interrupt) => isOpen(interrupt) && !answers.has(interrupt.id));
    catchUp(host);
    const asked = unanswered();
    const answer = toAnswer(asChosen(payload, asked && toQuestion(asked, t)), thread.interrupts);
    const { revision } = thread;
    const tellExpired = (): void =>
      host.receive({ messagePayload: { type: 'text', text: t('interruptExpired') } });

    if (payload === halfDone) await takeTurn(payload, current);
    else if (!answer) await takeTurn(payload, current, input.contentOf(payload));
    else if (thread.interrupts.filter(isOpen).some(({ id }) => id === answer.interruptId)) {
      answers.set(answer.interruptId, answer);
      if (!unanswered()) await takeTurn(payload, current);
    } else tellExpired();

    // One question at a time, since answering one disables the actions of all before it.
    const question = unanswered();
    if (question) host.receive({ messagePayload: toQuestion(question, t), raw: question });
    else if (thread.revision > revision && thread.interrupts.length) tellExpired();
    host.setTyping(false);
  }

  return {
    connect(host) {
      link = { host, client: openHttpClient(options, host) };
      catchUp(host);
    },
    disconnect() {
      link?.client.close();
      input.release();
    },
    prepare(message) {
      if (message.messagePayload && message.messagePayload.type !== 'closeSession')
        input.contentOf(message.messagePayload);
      return message;
    },
    async send(message) {
      if (message.profile) profile = { ...profile, ...message.profile };
      if (link && message.messagePayload) await send(message.messagePayload, link);
    },
    stop: () => turn?.abort(),
    reset() {
      turn?.abort();
      thread = createThread(options.state);
      draft = changes = halfDone = undefined;
      answers.clear();
      link?.host.conversationStore.write(undefined);
    },
    hasResumed: () => thread.revision > 0,
    getContext,
    setContext: (values) => void (changes = { ...changes, ...values }),
    upload: input.upload,
  };
}
