import { randomId } from '../../model/ids';
import type { MessagePayload } from '../../model/message';
import type { Payload } from '../../model/payloads';
import type { ActivityPayload } from '../../model/rich-payloads';
import type { BackendHost } from '../backend';

type Activity = Partial<Omit<ActivityPayload, 'type'>>;

/** Shows one turn. Keys are the protocol's ids. */
export interface Presenter {
  say(payload: MessagePayload, raw?: unknown): void;
  write(key: string, piece: string, raw: unknown): void;
  endText(key: string, incomplete?: boolean): void;
  /** Adds an activity, or changes the one with this key. */
  show(key: string, activity: Activity, raw?: unknown): void;
  /** Leaves an activity running when the turn ends. */
  hold(key: string): void;
  /** Ends whatever is still open. */
  settle(status: 'done' | 'failed'): void;
}

/** JSON has no line that starts with a backtick, so nothing in it can close the fence. */
export function asCode(value: unknown): string {
  return `\`\`\`\n${JSON.stringify(value, null, 2)}\n\`\`\``;
}

export function createPresenter(host: BackendHost): Presenter {
  const texts = new Map<string, { streamId: string; text: string }>();
  const running = new Set<string>();

  function say(messagePayload: MessagePayload, raw?: unknown, msgId?: string): void {
    host.receive({ messagePayload, msgId, raw, endOfTurn: false });
  }

  function endText(key: string, incomplete?: boolean): void {
    const stream = texts.get(key);
    texts.delete(key);
    if (stream) say({ type: 'textStream', streamState: 'end', ...stream, incomplete });
  }

  function show(key: string, activity: Activity, raw?: unknown): void {
    if (activity.status === 'running') running.add(key);
    else if (activity.status) running.delete(key);
    let isShown = false;
    host.revise(key, (payload) => {
      isShown = true;
      return { ...payload, ...activity } as Payload;
    });
    if (!isShown && activity.title) say({ type: 'activity', ...activity, title: activity.title }, raw, key);
  }

  return {
    say,
    endText,
    show,
    write(key, piece, raw) {
      if (!piece) return;
      const { streamId, text } = texts.get(key) ?? { streamId: randomId(), text: '' };
      texts.set(key, { streamId, text: text + piece });
      say({ type: 'textStream', streamId, streamState: text ? 'running' : 'start', text: piece }, raw);
    },
    hold: (key) => void running.delete(key),
    settle(status) {
      for (const key of texts.keys()) endText(key, status === 'failed' || undefined);
      for (const key of running) show(key, { status });
    },
  };
}
