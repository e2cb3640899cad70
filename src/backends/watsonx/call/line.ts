import { WATSONX_TEXTS } from '../../../i18n/english/watsonx';
import { randomId } from '../../../model/ids';
import { asRecord, type JsonObject } from '../../../model/json';
import type { MessagePayload } from '../../../model/message';
import type { BackendHost } from '../../backend';
import type { CallLine } from '../../call';
import { openHttpClient } from '../../http-client';
import { createTextResolver } from '../authored-text';
import { merge, variablesOf, withVariables } from '../context';
import type { Desk } from '../handover';
import { toInput } from '../input';
import type { WatsonxOptions } from '../options';
import { createSession, oneLine, type Session, type SessionState } from '../session';
import { skipsInput, toCommands } from './commands';
import { toLastRequest, toRequest, type TurnRequest } from './requests';
import type { Scene } from './tags';
import { asFlag } from './values';
import { ONE_TIME_VARIABLES, updateVariables } from './variables';

interface Parts {
  host: BackendHost;
  desk: Desk;
  /** What the page has set. */
  context: JsonObject;
}

const FAREWELL_TIMEOUT = 5000;

/** A call is a session of its own, which is never stored. */
export function openLine(
  options: WatsonxOptions,
  { host, desk, context }: Parts,
  onMessage: (payload: MessagePayload) => void,
): CallLine {
  // Its own client, so that the last turn outlives the chat's connection.
  const client = openHttpClient(options, host);
  const first = withVariables({ vgwSessionID: randomId(), vgwIsOutboundCall: 'No' });
  const state: SessionState = {
    context: {},
    changes: merge({ ...first, integrations: { voice_telephony: {} } }, context),
  };
  const resolveText = createTextResolver();
  const wording = {
    t: host.texts.using(WATSONX_TEXTS),
    textOf: (item: JsonObject): string => resolveText(item, variablesOf(state.context)),
  };
  const memory: Scene['memory'] = {};
  const formerHandler = desk.onMessage;
  let variables = variablesOf(context);
  let before: JsonObject | undefined;

  const sessionUntil = (signal: AbortSignal): Session =>
    createSession(options, {
      state,
      userId: host.userId,
      client: { ...client, request: (url, request) => client.request(url, { ...request, signal }) },
    });

  function change(changes: JsonObject): void {
    state.changes = merge(state.changes, changes);
  }

  async function send({ input, variables: own }: TurnRequest, signal: AbortSignal): Promise<JsonObject> {
    change(withVariables(own));
    const sent = merge(state.context, state.changes);
    const reply = await sessionUntil(signal).exchange(input);
    variables = updateVariables(variables, sent, reply.context);
    return reply;
  }

  function clearOneTimeVariables(replied: JsonObject): void {
    const cleared = (place: JsonObject): JsonObject =>
      Object.fromEntries(ONE_TIME_VARIABLES.filter((name) => place[name]).map((name) => [name, null]));
    change({ ...cleared(replied), ...withVariables(cleared(variablesOf(replied))) });
  }

  const ownHandler: Desk['onMessage'] = ({ messagePayload }) => {
    // The chat's greeting has no place in a call.
    if (!messagePayload || messagePayload.type === 'inboundEvent') return;
    // What the service would refuse is refused here, where it does not end the call.
    toInput(messagePayload);
    onMessage(messagePayload);
  };
  desk.onMessage = ownHandler;

  return {
    show: host.receive,
    async exchange(turn, signal) {
      const request = toRequest(turn);
      if (turn.type === 'continue' && skipsInput(state.context)) request.input.text = '';
      if (turn.type === 'sms' && asFlag(memory.sms?.setAsInputText))
        request.input.text = oneLine(turn.sms.text);
      const reply = await send(request, signal);
      const commands = toCommands(reply, {
        wording,
        memory,
        variables,
        before: before ?? {},
        warn: host.warn,
      });
      before = variables;
      clearOneTimeVariables(asRecord(reply.context));
      return commands;
    },
    close(reason) {
      if (desk.onMessage === ownHandler) desk.onMessage = formerHandler;
      const last = before && toLastRequest(reason);
      const signal = AbortSignal.timeout(FAREWELL_TIMEOUT);
      // The caller has gone, so a failure has nobody to tell.
      void Promise.allSettled([last && send(last, signal)])
        .then(() => sessionUntil(signal).close())
        .catch(() => undefined)
        .finally(client.close);
    },
  };
}
