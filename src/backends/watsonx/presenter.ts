import { isControlPayload } from '../../model/control-payloads';
import { randomId } from '../../model/ids';
import { asRecord, asText, type JsonObject } from '../../model/json';
import { exceedsLimits } from '../../model/limits';
import type { MessagePayload } from '../../model/message';
import { stripSsml } from '../../model/ssml';
import type { BackendHost } from '../backend';
import { valueAt } from './context';
import { isForChannel } from './reply';
import { toPayload, type Wording } from './translate';

/** Shows the items of one turn, each once, whether they were streamed first or not. */
export interface Presenter {
  onChunk(chunk: JsonObject): void;
  /** Shows an item of the final response, in the place of what was streamed for it. */
  show(item: JsonObject, reply: JsonObject): void;
  /** Takes away what was streamed but is not in the final response. */
  finish(): void;
}

/** A place in the transcript that a stream has taken. */
interface Slot {
  id: string;
  /** The service's name for the item. */
  key: string;
  /** The text so far, while it streams. */
  text?: string;
  /** The type of an item that came whole, and its payload as JSON. */
  type?: unknown;
  whole?: string;
}

/** Nothing may overtake these, so from there on a stream waits for its final response. */
const HOLDING_TYPES: unknown[] = ['pause', 'connect_to_agent'];

export function createPresenter(host: BackendHost, wording: Wording): Presenter {
  const slots: Slot[] = [];
  let isHeldBack = false;
  const keyOf = (item: JsonObject): string | undefined => asText(valueAt(item, 'streaming_metadata', 'id'));
  const translate = (item: JsonObject): MessagePayload | undefined =>
    exceedsLimits(item) ? { type: 'unsupported', reason: 'tooLarge' } : toPayload(item, wording);

  function stream(slot: Slot, text: string, piece: string, raw: JsonObject): void {
    const streamState = slot.text === undefined ? 'start' : 'running';
    slot.text = text;
    // A speech tag may be only half here.
    const aggregateText = stripSsml(text.replace(/<[^<>\s][^<>]{0,200}$/, ''));
    host.receive({
      raw,
      messagePayload: { type: 'textStream', streamId: slot.id, streamState, text: piece, aggregateText },
    });
  }

  function take(item: JsonObject, payload: MessagePayload | undefined): Slot | undefined {
    const key = keyOf(item);
    const byKey = slots.findIndex((slot) => slot.key === key);
    // The final response need not repeat the ids; then the order tells.
    const index =
      byKey >= 0
        ? byKey
        : slots.findIndex((slot) =>
            slot.type ? slot.type === item.response_type : payload?.type === 'text',
          );
    return payload && index >= 0 ? slots.splice(index, 1)[0] : undefined;
  }

  function finish(): void {
    for (const { id } of slots.splice(0)) host.revise(id, () => undefined);
  }

  return {
    finish,
    onChunk(chunk) {
      const item = asRecord(chunk.partial_item ?? chunk.complete_item);
      if (!isForChannel(item, 'chat')) return;
      isHeldBack ||= HOLDING_TYPES.includes(item.response_type);
      if (isHeldBack) return;
      const key = keyOf(item) ?? '';
      const text = asText(item.text);
      const known = slots.find((slot) => slot.key === key);
      const slot = known ?? { id: randomId(), key };
      if (text && (chunk.partial_item || known?.text !== undefined)) {
        if (chunk.partial_item) stream(slot, (slot.text ?? '') + text, text, chunk);
        else stream(slot, text, '', chunk);
      } else {
        // What must be carried out in order waits for the final response.
        const messagePayload = chunk.complete_item && !known ? translate(item) : undefined;
        if (!messagePayload || messagePayload.type === 'outboundEvent') return;
        slot.type = item.response_type;
        slot.whole = JSON.stringify(messagePayload);
        host.receive({ msgId: slot.id, raw: chunk, messagePayload, endOfTurn: false });
      }
      if (!known) slots.push(slot);
    },
    show(item, raw) {
      const payload = translate(item);
      const slot = take(item, payload);
      if (!payload) return;
      if (slot?.text !== undefined && payload.type === 'text') {
        host.receive({
          raw,
          messagePayload: { ...payload, type: 'textStream', streamId: slot.id, streamState: 'end' },
        });
      } else if (slot?.whole !== JSON.stringify(payload)) {
        // It is news for delegates and events, and what was streamed after it must not come to stand before it.
        if (slot) host.revise(slot.id, () => undefined);
        if (!isControlPayload(payload)) finish();
        host.receive({ raw, msgId: randomId(), messagePayload: payload });
      }
    },
  };
}
