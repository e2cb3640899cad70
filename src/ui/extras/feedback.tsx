import type { VNode } from 'preact';
import type { Entry } from '../../conversation/entry';
import { EXTRAS_TEXTS } from '../../i18n/english/extras';
import type { Payload } from '../../model/payloads';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';

const THUMBS = [
  ['up', 'answerHelpful'],
  ['down', 'answerUnhelpful'],
] as const;

/** Thumbs up and down. The choice is kept in the message, so it comes back with history. */
export function Feedback({ entry, payload }: { entry: Entry; payload: Payload }): VNode {
  const { cx, conversation, emit } = useWidget();
  const t = useTexts(EXTRAS_TEXTS);

  function choose(thumb: 'up' | 'down'): void {
    const message = entry.message.peek();
    const sent = message.messagePayload as Payload;
    const feedback = sent.feedback === thumb ? undefined : thumb;
    conversation.revise(entry, { ...sent, feedback });
    emit('feedback', { rating: feedback ?? null, message });
  }

  return (
    <>
      {THUMBS.map(([thumb, label]) => (
        <IconButton
          key={thumb}
          icon="thumb"
          label={t(label)}
          class={cx('answer-tool', `thumb-${thumb}`)}
          aria-pressed={payload.feedback === thumb}
          onClick={() => choose(thumb)}
        />
      ))}
    </>
  );
}
