import type { ChatEvents, Emit } from '../model/events';
import { copyJson } from '../model/json';

export type Listener<Name extends keyof ChatEvents> = (...detail: ChatEvents[Name]) => unknown;

export interface EventMethods {
  /** Calls `listener` for each such event, with a copy of its detail. A function that is added twice is called once. */
  on<Name extends keyof ChatEvents>(name: Name, listener: Listener<Name>): void;
  /** Removes one listener, or without one all of that event's, or without a name every listener. */
  off<Name extends keyof ChatEvents>(name?: Name, listener?: Listener<Name>): void;
}

export function createEmitter(): EventMethods & { emit: Emit } {
  const listeners = new Map<string, Set<(...detail: never) => unknown>>();

  return {
    on(name, listener) {
      if (typeof listener !== 'function')
        throw new TypeError('[WebSDK] on() needs an event name and a function.');
      listeners.set(name, (listeners.get(name) ?? new Set()).add(listener));
    },
    off(name, listener) {
      if (listener) listeners.get(name as string)?.delete(listener);
      else if (name) listeners.delete(name);
      else listeners.clear();
    },
    emit(name, ...detail) {
      for (const listener of [...(listeners.get(name) ?? [])]) {
        try {
          listener(...(detail.map(copyJson) as never));
        } catch (error) {
          console.error(`[WebSDK] A listener of "${name}" threw:`, error);
        }
      }
    },
  };
}
