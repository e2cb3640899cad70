import { WATSONX_TEXTS } from '../../i18n/english/watsonx';
import { randomId } from '../../model/ids';
import { asRecord, asText, type JsonObject } from '../../model/json';
import type { Message } from '../../model/message';
import { pause } from '../../net/timing';
import { unlessAborted } from '../../net/unless-aborted';
import type { BackendHost } from '../backend';
import type { Handover, WatsonxOptions } from './options';

/** Who gets the visitor's messages while the page has taken over. */
export interface Desk {
  onMessage?: Parameters<Handover['takeOver']>[0];
}

export interface HandoverParts {
  /** That of the present connection, since an agent outlasts a disconnect. */
  host: () => BackendHost;
  options: WatsonxOptions;
  desk: Desk;
  /** Aborted when the conversation is reset. The page's agent has no say in the next one. */
  signal: AbortSignal;
  /** Keeps the request for the next page load, or forgets it. */
  keep: (item: JsonObject | undefined) => void;
}

function createHandover(
  item: JsonObject,
  { host, desk, signal, keep }: HandoverParts,
  show: (message: Message) => void,
): Omit<Handover, 'isResumed'> {
  let own: Desk['onMessage'];

  function route(onMessage?: Desk['onMessage']): void {
    // A call or a later agent may have the visitor by now.
    const isAnothers = desk.onMessage && desk.onMessage !== own;
    if (signal.aborted || (isAnothers && !onMessage)) return;
    desk.onMessage = own = onMessage;
    keep(onMessage && item);
  }

  return {
    messageToAgent: asText(item.message_to_human_agent),
    transferInfo: item.transfer_info,
    takeOver: route,
    handBack: () => route(),
    say(message, agentSession) {
      const payload = typeof message === 'string' ? { type: 'text' as const, text: message } : message;
      const channelExtensions = { ...payload.channelExtensions, agentSession };
      show({ source: 'AGENT', messagePayload: { ...payload, channelExtensions } });
    },
    setTyping(isTyping) {
      if (!signal.aborted) host().setTyping(isTyping);
    },
  };
}

async function isAgentAvailable(handover: Handover, { host, options }: HandoverParts): Promise<boolean> {
  try {
    if (options.onHandover) return await options.onHandover(handover);
    host().warn('The assistant asked for an agent. Set "backend.onHandover" to provide one.');
  } catch (error) {
    host().warn(`"backend.onHandover" failed: ${String(error)}`);
  }
  return false;
}

/** Asks the page for an agent, and tells the visitor the outcome in the bot's words. */
export async function handOver(item: JsonObject, parts: HandoverParts, isResumed = false): Promise<void> {
  const { host, signal } = parts;
  const t = host().texts.using(WATSONX_TEXTS);
  const msgId = randomId();
  let isDecided = false;

  function show(message: Message): void {
    if (!signal.aborted) host().receive(message);
  }

  function showAgent(message: Message): void {
    if (isDecided) show(message);
    // What the hook says as it gives its answer stands after the outcome.
    else void pause(0, signal).then(() => show(message));
  }

  if (!isResumed) {
    const title = t('handoverChecking');
    show({ msgId, isTransient: true, messagePayload: { type: 'activity', title, status: 'running' } });
  }
  const handover = { ...createHandover(item, parts, showAgent), isResumed };
  const isAvailable = await unlessAborted(isAgentAvailable(handover, parts), signal).catch(() => false);
  isDecided = true;
  host().revise(msgId, () => undefined);
  if (!isAvailable) handover.handBack();
  else if (isResumed) return;

  const said = isAvailable ? item.agent_available : item.agent_unavailable;
  const text =
    asText(asRecord(said).message ?? said) || t(isAvailable ? 'handoverAvailable' : 'handoverUnavailable');
  show({ raw: item, messagePayload: { type: 'text', text } });
}
