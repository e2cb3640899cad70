import { createPortal, type VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Entry } from '../../conversation/entry';
import { EXTRAS_TEXTS } from '../../i18n/english/extras';
import type { Payload } from '../../model/payloads';
import { copyText, copyToClipboard } from '../actions/share-text';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { Feedback } from './feedback';

interface AnswerProps {
  entry: Entry;
  payload: Payload;
}

/** What `enableCopy` and `enableFeedback` add to a finished text answer. */
export function AnswerTools({ entry, payload }: AnswerProps): VNode | null {
  const { enableCopy, enableFeedback } = useWidget().settings;
  const isFinished =
    payload.type === 'text' || (payload.type === 'textStream' && payload.streamState === 'end');
  const isAnswer = entry.side === 'bot' && isFinished && payload.text && !entry.message.peek().isTransient;
  return (enableCopy || enableFeedback) && isAnswer ? <Tools entry={entry} payload={payload} /> : null;
}

function Tools({ entry, payload }: AnswerProps): VNode {
  const context = useWidget();
  const { cx, settings } = context;
  const t = useTexts(EXTRAS_TEXTS);
  const row = useRef<HTMLDivElement>(null);
  const [places, setPlaces] = useState<HTMLElement[]>([]);

  // Blocks of code are not drawn by Preact, so each gets a place for its button in front of it.
  useLayoutEffect(() => {
    const blocks = (settings.enableCopy && row.current?.parentElement?.querySelectorAll('pre')) || [];
    const added = [...blocks].map((block) => {
      const place = document.createElement('div');
      place.className = cx('code-tools');
      block.before(place);
      return place;
    });
    setPlaces(added);
    return () => added.forEach((place) => place.remove());
  }, [payload]);

  function copyCode(place: HTMLElement): void {
    void copyToClipboard(context, place.nextElementSibling?.textContent.trimEnd() ?? '');
  }

  return (
    <div ref={row} class={cx('answer-tools')}>
      {settings.enableCopy && (
        <IconButton
          icon="copy"
          label={t('answerCopy')}
          class={cx('answer-tool')}
          onClick={() => void copyText(context, payload)}
        />
      )}
      {settings.enableFeedback && <Feedback entry={entry} payload={payload} />}
      {places.map((place) =>
        createPortal(
          <IconButton
            icon="copy"
            label={t('codeCopy')}
            class={cx('answer-tool')}
            onClick={() => copyCode(place)}
          />,
          place,
        ),
      )}
    </div>
  );
}
