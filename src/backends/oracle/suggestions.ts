import { ChatError } from '../../model/errors';
import { asArray } from '../../model/json';

const TIMEOUT = 10_000;

/** Pairs questions with answers. These carry no id, so order is all there is to go by. */
export interface SuggestionQueue {
  next(): Promise<string[]>;
  answer(suggestions: unknown): void;
  /** Rejects all that wait. After one lost answer, each later one would go to the wrong question. */
  clear(): void;
}

export function createSuggestionQueue(): SuggestionQueue {
  const waiting: ((suggestions?: string[]) => void)[] = [];

  function clear(): void {
    for (const settle of waiting.splice(0)) settle();
  }

  return {
    next: () =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(clear, TIMEOUT);
        waiting.push((suggestions) => {
          clearTimeout(timer);
          if (suggestions) resolve(suggestions);
          else reject(new ChatError('SuggestionsTimeout', 'The server sent no suggestions.'));
        });
      }),
    answer: (suggestions) =>
      waiting.shift()?.(asArray(suggestions).filter((item) => typeof item === 'string')),
    clear,
  };
}
