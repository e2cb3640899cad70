import type { ServerResponse } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { asArray, asRecord, asText, type JsonObject } from '../../../src/model/json';

/** Sends a reply as server-sent events: each generated answer word by word, then the final response. */
export async function streamReply(
  response: ServerResponse,
  reply: JsonObject,
  wordDelay: number,
): Promise<void> {
  const send = (event: JsonObject): void => void response.write(`data: ${JSON.stringify(event)}\n\n`);
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });

  for (const [id, item] of asArray(asRecord(reply.output).generic).map(asRecord).entries()) {
    // Whatever follows another kind of item would overtake it.
    if (item.response_type !== 'conversational_search') break;
    const streaming_metadata = { id };
    for (const text of asText(item.text)?.match(/\s*\S+/g) ?? []) {
      send({ partial_item: { response_type: item.response_type, text, streaming_metadata } });
      await pause(wordDelay);
      if (response.destroyed) return;
    }
    send({ complete_item: { ...item, streaming_metadata } });
  }
  send({ final_response: reply });
  response.end();
}
