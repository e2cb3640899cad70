import { randomId } from '../../model/ids';
import { asArray, asRecord } from '../../model/json';
import type { BackendStore } from '../backend';
import type { Choice } from './questions';
import { records, textAt } from './response';

/** What a conversation needs to go on after a reload. */
export interface Dialogue {
  id: string;
  /** The fulfilment has answered once. */
  isActive: boolean;
  token?: string;
  helper?: string;
  choices?: Choice[];
  /** The page that updates go to, and the message that shows it. */
  canvasUrl?: string;
  canvasId?: string;
}

export function newDialogue(): Dialogue {
  return { id: randomId(), isActive: false };
}

export function readDialogue(stored: unknown): Dialogue | undefined {
  const id = textAt(stored, 'id');
  if (!id) return undefined;
  return {
    id,
    isActive: true,
    token: textAt(stored, 'token'),
    helper: textAt(stored, 'helper'),
    choices: records(asRecord(stored).choices).map(({ words, postback }) => ({
      words: asArray(words).filter((word) => typeof word === 'string'),
      postback: asRecord(postback),
    })),
    canvasUrl: textAt(stored, 'canvasUrl'),
    canvasId: textAt(stored, 'canvasId'),
  };
}

/**
 * Reads a store only when it has changed, as it does when another tab takes a turn. A write that failed
 * then never brings an older value back.
 */
export function createNewsReader(): (store: BackendStore) => unknown {
  let seen: string | undefined;
  return (store) => {
    const [before, value] = [seen, store.read()];
    seen = JSON.stringify(value);
    return seen === before ? undefined : value;
  };
}
