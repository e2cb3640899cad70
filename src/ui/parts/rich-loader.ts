import { batch, signal, type ReadonlySignal } from '@preact/signals';
import type { Shell } from '../root/root';
import type { Widget } from '../widget';

export type RichParts = typeof import('./rich');

export interface RichLoader {
  readonly parts: ReadonlySignal<RichParts | undefined>;
  /** The last try failed. Trying again clears it. */
  readonly hasFailed: ReadonlySignal<boolean>;
  /** Gives whether the parts came. */
  load(): Promise<boolean>;
}

export function createRichLoader(widget: Widget, shell: Shell): RichLoader {
  const parts = signal<RichParts>();
  const hasFailed = signal(false);
  let loading: Promise<boolean> | undefined;

  async function fetchParts(): Promise<boolean> {
    hasFailed.value = false;
    const loaded = await import('./rich').catch(() => undefined);
    if (shell.state.peek() === 'destroyed') return false;
    if (loaded) shell.addStyles(loaded.CSS);
    else {
      loading = undefined;
      widget.warn('A part of the chat did not load. Check that the files beside the script are served too.');
    }
    batch(() => {
      parts.value = loaded;
      hasFailed.value = !loaded;
    });
    return Boolean(loaded);
  }

  const load = (): Promise<boolean> => (loading ??= fetchParts());

  // A visitor who goes on after the first reply has them before the next reply or click can need them.
  for (const type of ['keydown', 'pointermove', 'pointerdown']) {
    shell.teardown.listen(shell.stage, type, () => {
      if (loading || hasFailed.peek()) return;
      if (widget.conversation.transcript.entries.peek().some(({ side }) => side === 'bot')) void load();
    });
  }

  return { parts, hasFailed, load };
}
