import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { EXTRAS_TEXTS } from '../../i18n/english/extras';
import { asText } from '../../model/json';
import { useAnswer } from '../actions/use-answer';
import { useTexts, useWidget } from '../context';

/** Ways to begin, above the text box, until the visitor has said something in this conversation. */
export function StarterPrompts(): VNode | null {
  const { cx, settings, conversation, input } = useWidget();
  const t = useTexts(EXTRAS_TEXTS);
  const answer = useAnswer();
  const prompts = settings.starterPrompts.flatMap((prompt) => asText(prompt)?.trim() || []);
  const { entries, isBeforeRestart } = conversation.transcript;
  const isOffered = useComputed(
    () =>
      prompts.length > 0 && !entries.value.some((entry) => entry.side === 'user' && !isBeforeRestart(entry)),
  );
  if (!isOffered.value) return null;

  function send(prompt: string): void {
    // The pressed button is about to go.
    input.current?.focus();
    void answer(prompt);
  }

  return (
    <div class={cx('starter-prompts')} role="group" aria-label={t('starterPrompts')}>
      {prompts.map((prompt) => (
        <button
          key={prompt}
          type="button"
          dir="auto"
          class={cx('starter-prompt')}
          onClick={() => send(prompt)}
        >
          {prompt}
        </button>
      ))}
    </div>
  );
}
