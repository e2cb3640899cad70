/** A bot for each protocol that opens with a recording, and says the same few words to whatever follows. */
import { randomUUID } from 'node:crypto';
import { valueAt } from '../../../src/backends/watsonx/context';
import { asArray, asRecord, parseJson, type JsonObject } from '../../../src/model/json';
import type { DialoxBot } from '../dialox/service';
import type { Fulfilment } from '../google-actions/service';
import { readBody } from '../http';
import type { Bot } from '../oracle/bot';
import type { Route } from '../service';
import type { Assistant } from '../watsonx/assistant';
import type { Recordings } from './recordings';

const ONLY_A_REPLAY = 'Received. This is only a replay, so I have no more to say.';
const GONE = 'The demo server no longer has this message. Draw it again in the playground.';

/** The channel's id names the recording. */
export function oracleReplay({ find }: Recordings): Bot {
  return {
    receive({ messagePayload }, client) {
      const { type, text } = asRecord(messagePayload);
      if (!type || type === 'inboundEvent' || type === 'closeSession') return;
      const frames = text === 'replay' && find(client.channelId);
      if (!frames) return client.send({ type: 'text', text: text === 'replay' ? GONE : ONLY_A_REPLAY });
      for (const frame of frames) client.sendText(JSON.stringify({ source: 'BOT', ...frame }));
    },
  };
}

/** The context names the recording, until it has been played. */
export function watsonxReplay({ find }: Recordings): Assistant {
  return ({ context }) => {
    const id = valueAt(context, 'integrations', 'replay');
    const fallback = { generic: [{ response_type: 'text', text: id ? GONE : ONLY_A_REPLAY }] };
    return { output: find(id)?.[0] ?? fallback, context: { integrations: { replay: '' } } };
  };
}

/** The bot's id names the recording. */
export function dialoxReplay({ find }: Recordings): DialoxBot {
  const saying = (message: string): JsonObject => ({ type: 'text', payload: { message } });
  return {
    started(conversation) {
      const id = /^bot:(\w+)/.exec(conversation.topic)?.[1];
      for (const action of find(id) ?? [saying(GONE)]) conversation.say(action);
    },
    heard(conversation, { type }) {
      if (/^user_(?!event)/.test(String(type))) conversation.say(saying(ONLY_A_REPLAY));
    },
  };
}

/** A header names the recording. */
export function googleActionsReplay({ find }: Recordings): Fulfilment {
  return async ({ conversation }, headers) => {
    const isOpening = asRecord(conversation).type === 'NEW';
    const recorded = isOpening ? find(headers.replay)?.[0] : undefined;
    return { status: 200, body: recorded ?? { fulfillmentText: isOpening ? GONE : ONLY_A_REPLAY } };
  };
}

/**
 * `forwardedProps` names the recording. The demo's usual AG-UI service would refuse events that the
 * official schemas do not know, and these have to reach the widget as they were pasted.
 */
export function agUiReplay({ find }: Recordings): Route {
  return async ({ request, response }) => {
    const { messages, forwardedProps, threadId, runId } = asRecord(
      parseJson(String(await readBody(request))),
    );
    const isOpening = asArray(messages).length === 1;
    const recorded = isOpening ? find(asRecord(forwardedProps).replay) : undefined;
    const delta = isOpening ? GONE : ONLY_A_REPLAY;
    const events = [
      { type: 'RUN_STARTED', threadId, runId },
      ...(recorded ?? [{ type: 'TEXT_MESSAGE_CHUNK', messageId: randomUUID(), delta }]),
      { type: 'RUN_FINISHED', threadId, runId },
    ];
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.end(events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join(''));
  };
}
