import { WATSONX_TEXTS } from '../../i18n/english/watsonx';
import { asBoolean, asNumber, asRecord, asText, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import { pause } from '../../net/timing';
import { unlessAborted } from '../../net/unless-aborted';
import type { BackendHost } from '../backend';
import { createTextResolver } from './authored-text';
import { valueAt, variablesOf } from './context';
import { toInput } from './input';
import type { WatsonxOptions } from './options';
import { createPresenter, type Presenter } from './presenter';
import { clientActionsOf, isForChannel, itemsOf } from './reply';
import type { Session, SessionState } from './session';

/** A bot that never stops asking for another turn must not hold the visitor for ever. */
const MOST_UNASKED_TURNS = 10;
const LONGEST_PAUSE = 60_000;

interface Parts {
  host: BackendHost;
  session: Session;
  state: SessionState;
  /** What the assistant has answered, in a turn that has not come to its end. */
  delivered: WeakSet<MessagePayload>;
  setVariables(values: JsonObject): void;
  onHandover(item: JsonObject): Promise<void>;
  onEnded(): void;
}

/** Holds one turn of the visitor's, and all that the assistant adds to it unasked, until `signal` aborts. */
export type TurnTaker = (payload: MessagePayload, signal: AbortSignal) => Promise<void>;

export function createTurnTaker(options: WatsonxOptions, parts: Parts): TurnTaker {
  const { host, session, state, delivered } = parts;
  const t = host.texts.using(WATSONX_TEXTS);
  const resolveText = createTextResolver();
  const wording = { t, textOf: (item: JsonObject): string => resolveText(item, variablesOf(state.context)) };

  async function play(reply: JsonObject, presenter: Presenter, signal: AbortSignal): Promise<void> {
    // The pauses end when the page is left, so that what they held back is in the history on the next one.
    const pacing = new AbortController();
    const paced = AbortSignal.any([signal, pacing.signal]);
    if ('addEventListener' in globalThis)
      addEventListener('pagehide', () => pacing.abort(), { signal: paced });
    for (const item of itemsOf(reply)) {
      // The server has the message by now, so this is no failure.
      if (signal.aborted) return;
      presenter.show(item, reply);
      if (!isForChannel(item, 'chat')) continue;
      if (item.response_type === 'connect_to_agent') await parts.onHandover(item);
      if (item.response_type === 'end_session') parts.onEnded();
      if (item.response_type === 'pause') {
        host.setTyping(Boolean(asBoolean(item.typing)));
        await pause(Math.min(asNumber(item.time) ?? 0, LONGEST_PAUSE), paced);
      }
    }
    pacing.abort();
    presenter.finish();
  }

  /** Says whether the assistant waits for a result. */
  async function runAction(action: JsonObject, signal: AbortSignal): Promise<boolean> {
    const name = asText(action.name) ?? '';
    host.receive({
      messagePayload: { type: 'outboundEvent', eventType: 'client_action', eventData: action },
    });
    const run = Object.hasOwn(options.actions ?? {}, name) ? options.actions?.[name] : undefined;
    if (!run) {
      host.warn(`The assistant asked for the client action "${name}". Add it to "backend.actions".`);
      return false;
    }
    let result: unknown;
    try {
      result = await unlessAborted(run(asRecord(action.parameters)), signal);
    } catch (error) {
      signal.throwIfAborted();
      host.warn(`The client action "${name}" failed: ${String(error)}`);
      result = { error: error instanceof Error ? error.message : String(error) };
    }
    const variable = asText(action.result_variable)?.replace(/^(\$|context\.)/, '');
    if (variable) parts.setVariables({ [variable]: result ?? null });
    return Boolean(variable);
  }

  async function converse(payload: MessagePayload, signal: AbortSignal): Promise<void> {
    for (let turn = 0; turn <= MOST_UNASKED_TURNS; turn++) {
      // A retry after a later request failed must not say the visitor's words twice.
      const input = delivered.has(payload) ? { text: '' } : toInput(payload);
      const presenter = createPresenter(host, wording);
      host.setTyping(true);
      const reply = await session.exchange(input, presenter.onChunk, signal);
      delivered.add(payload);
      if (reply.context) host.setContext(state.context);
      await play(reply, presenter, signal);
      if (signal.aborted) return;
      host.setTyping(false);
      let goesOn = asBoolean(valueAt(reply.context, 'global', 'system', 'skip_user_input'));
      for (const action of clientActionsOf(reply)) goesOn = (await runAction(action, signal)) || goesOn;
      if (!goesOn || signal.aborted) return;
    }
    host.warn(
      `The assistant asked for more than ${MOST_UNASKED_TURNS} turns in a row. Check its "skip_user_input".`,
    );
  }

  return async (payload, signal) => {
    await converse(payload, signal);
    delivered.delete(payload);
  };
}
