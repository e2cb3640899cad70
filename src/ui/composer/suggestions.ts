import { signal, type ReadonlySignal } from '@preact/signals';
import { createTimer } from '../../model/teardown';
import type { WidgetContextValue } from '../context';

const SHORTEST_QUERY = 3;
const DELAY = 300;
const MOST_SHOWN = 5;
const NONE: readonly string[] = [];
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** The completions for the draft, and the visitor's way through them. */
export interface Suggestions {
  readonly options: ReadonlySignal<readonly string[]>;
  /** The option that the arrow keys are on. */
  readonly activeIndex: ReadonlySignal<number | undefined>;
  /** Asks for completions once the typing pauses. */
  request(text: string): void;
  choose(option: string): void;
  /** Gives `true` when the key was meant for the list. */
  handleKey(key: string): boolean;
  close(): void;
}

export function createSuggestions({ conversation, settings }: WidgetContextValue): Suggestions {
  const options = signal(NONE);
  const activeIndex = signal<number>();
  const pause = createTimer();
  /** Counts the changes, so that a reply to an earlier text is told apart. */
  let revision = 0;

  function show(found: readonly string[]): void {
    activeIndex.value = undefined;
    options.value = found;
  }

  function close(): void {
    revision++;
    pause.stop();
    show(NONE);
  }

  function request(text: string): void {
    const query = text.trim();
    const isOffered = settings.enableAutocomplete && conversation.connection.backend.peek()?.suggest;
    if (!isOffered || query.length < SHORTEST_QUERY) return close();
    const own = ++revision;
    activeIndex.value = undefined;
    pause.start(DELAY, async () => {
      // Typing goes on as well without them, so a failure is not worth a notice.
      const found = await conversation.suggest(query).catch(() => NONE);
      if (own === revision) show([...new Set(found.map(String))].slice(0, MOST_SHOWN));
    });
  }

  function choose(option: string): void {
    close();
    conversation.draft.value = option;
    conversation.noteTyping(option);
  }

  function handleKey(key: string): boolean {
    const { length } = options.peek();
    const index = activeIndex.peek();
    const active = options.peek()[index ?? length];
    const step = STEPS[key];
    if (length && step) activeIndex.value = ((index ?? (step > 0 ? -1 : 0)) + step + length) % length;
    else if (length && key === 'Escape') close();
    else if (active && key === 'Enter') choose(active);
    else return false;
    return true;
  }

  return { options, activeIndex, request, choose, handleKey, close };
}
