import { randomId } from '../../model/ids';
import { asRecord, asText, type JsonObject } from '../../model/json';
import type { BackendHost } from '../backend';
import type { Handover, WatsonxOptions } from './options';
import type { Wording } from './translate';

/** Who gets the visitor's messages while the page has taken over. */
export interface Desk {
  onMessage?: Parameters<Handover['takeOver']>[0];
}

interface Parts {
  host: BackendHost;
  options: WatsonxOptions;
  desk: Desk;
  t: Wording['t'];
}

/** Asks the page for an agent, and tells the visitor the outcome in the bot's words. */
export async function handOver(item: JsonObject, { host, options, desk, t }: Parts): Promise<void> {
  const handover: Handover = {
    messageToAgent: asText(item.message_to_human_agent),
    transferInfo: item.transfer_info,
    takeOver: (onMessage) => void (desk.onMessage = onMessage),
    say(message, agentSession) {
      const payload = typeof message === 'string' ? { type: 'text' as const, text: message } : message;
      const channelExtensions = { ...payload.channelExtensions, agentSession };
      host.receive({ source: 'AGENT', messagePayload: { ...payload, channelExtensions } });
    },
    setTyping: host.setTyping,
    handBack: () => void (desk.onMessage = undefined),
  };

  // The outcome takes this place, so it stands before anything that the agent says meanwhile.
  const msgId = randomId();
  host.receive({
    msgId,
    raw: item,
    messagePayload: { type: 'activity', title: t('handoverChecking'), status: 'running' },
  });
  let isAvailable = false;
  try {
    if (options.onHandover) isAvailable = await options.onHandover(handover);
    else host.warn('The assistant asked for an agent. Set "backend.onHandover" to provide one.');
  } catch (error) {
    host.warn(`"backend.onHandover" failed: ${String(error)}`);
  }
  const said = isAvailable ? item.agent_available : item.agent_unavailable;
  const text =
    asText(asRecord(said).message ?? said) || t(isAvailable ? 'handoverAvailable' : 'handoverUnavailable');
  host.revise(msgId, () => ({ type: 'text', text }));
}
