import { once } from 'node:events';
import { agUiService, type AgentEvent } from '../../demo/server/ag-ui/service';
import { test as base, expect } from './fixtures';

/** As the last event of a run, keeps its stream open until the widget leaves. */
export const HANG = { type: 'HANG' };

export interface ScriptedAgent {
  /** Every request, each of which the official schema has accepted. */
  inputs: any[];
  /** How many hanging runs the widget has left. */
  abandoned: number;
  /** Queues the events of the next run. */
  plays(...events: (AgentEvent | AgentEvent[])[]): void;
  /** Waits for the request with this index. */
  input(index: number): Promise<any>;
  start(options?: object, settings?: object): Promise<void>;
}

export const test = base.extend<{ agent: ScriptedAgent }>({
  agent: async ({ server, chat }, use) => {
    const runs: AgentEvent[][] = [];
    const agent: ScriptedAgent = {
      inputs: [],
      abandoned: 0,
      plays: (...events) => void runs.push(events.flat()),
      async input(index) {
        await expect.poll(() => agent.inputs.length).toBeGreaterThan(index);
        return agent.inputs[index];
      },
      start: (options, settings) =>
        chat.start(
          {
            URI: undefined,
            channelId: undefined,
            backend: { type: 'ag-ui', url: '/ag-ui', ...options },
            ...settings,
          },
          { csp: { 'img-src': 'blob:' } },
        ),
    };
    server.mount(
      agUiService(async function* (input, signal) {
        agent.inputs.push(input);
        for (const event of runs.shift() ?? [{ type: 'RUN_FINISHED' }]) {
          if (event !== HANG) yield event;
          else await once(signal, 'abort').then(() => agent.abandoned++);
        }
      }),
    );
    await use(agent);
  },
});
