import type { BaseEvent, RunAgentInput } from '@ag-ui/core';
import { EventSchemas, RunAgentInputSchema } from '@ag-ui/core/schemas';
import { EventEncoder } from '@ag-ui/encoder';
import { parseJson } from '../../../src/model/json';
import { HttpError, readBody } from '../http';
import type { Service } from '../service';

export type AgentEvent = { type: string } & Record<string, unknown>;

/** Gives the events of one run after `RUN_STARTED`. The service fills in the ids of `RUN_FINISHED`. */
export type Agent = (
  input: RunAgentInput,
  signal: AbortSignal,
) => Iterable<AgentEvent> | AsyncIterable<AgentEvent>;

/** Room for inline files. */
const LARGEST_REQUEST = 30_000_000;

/** An AG-UI endpoint at `/ag-ui`. The official schemas check every request and every event. */
export function agUiService(agent: Agent): Service {
  return {
    routes: {
      async 'POST /ag-ui'({ request, response }) {
        const body = parseJson(String(await readBody(request, LARGEST_REQUEST)));
        const { error } = RunAgentInputSchema.safeParse(body);
        if (error) throw new HttpError(400, error.message);

        const input = body as RunAgentInput;
        const ids = { threadId: input.threadId, runId: input.runId };
        const encoder = new EventEncoder({ accept: request.headers.accept });
        const left = new AbortController();
        const events = agent(input, left.signal);
        const write = (event: AgentEvent): unknown =>
          response.write(encoder.encode(EventSchemas.parse(event) as BaseEvent));

        response.on('close', () => left.abort());
        response.writeHead(200, { 'Content-Type': encoder.getContentType(), 'Cache-Control': 'no-store' });
        write({ type: 'RUN_STARTED', ...ids });
        for await (const event of events) {
          if (left.signal.aborted) return;
          write(event.type === 'RUN_FINISHED' ? { ...ids, ...event } : event);
        }
        response.end();
      },
    },
  };
}
