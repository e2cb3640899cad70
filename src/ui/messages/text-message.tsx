import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Action } from '../../model/actions';
import type { PostbackPayload, TextPayload, TextStreamPayload } from '../../model/payloads';
import { isSpent, usePerform } from '../actions/use-action';
import { useEntry, useWidget } from '../context';
import { LinkedText } from '../rich-text/linked-text';
import { RichText } from '../rich-text/rich-text';

interface MessageTextProps {
  text: string;
  isStreaming?: boolean;
  embeddedActions?: Action[];
}

/** A bot's words as Markdown and HTML; the visitor's always as plain text. */
export function MessageText({ text, isStreaming, embeddedActions }: MessageTextProps): VNode {
  const widget = useWidget();
  const entry = useEntry();
  const perform = usePerform();
  const root = useRef<HTMLDivElement>(null);
  const usable = embeddedActions?.filter(({ type }) => !isSpent(widget, entry, type));

  function runEmbedded(id: string): void {
    const action = usable?.find((candidate) => candidate.id === id);
    if (action) perform(action);
  }

  // The buttons are part of the bot's markup, so they are marked after it is drawn.
  useLayoutEffect(() => {
    if (!usable) return;
    for (const button of root.current?.querySelectorAll<HTMLElement>('button[data-action]') ?? []) {
      button.ariaDisabled = usable.some(({ id }) => id === button.dataset.action) ? null : 'true';
    }
  });

  return (
    <div ref={root} class={widget.cx('message-text')} dir="auto">
      {entry?.side === 'user' ? (
        <LinkedText text={text} />
      ) : (
        <RichText text={text} streaming={isStreaming} onEmbeddedAction={embeddedActions && runEmbedded} />
      )}
    </div>
  );
}

export function TextMessage({
  payload,
}: {
  payload: TextPayload | TextStreamPayload | PostbackPayload;
}): VNode {
  const { cx, t } = useWidget();
  const stream = payload.type === 'textStream' ? payload : undefined;
  // The postback itself is the bot's business, so a choice without a label gets a neutral one.
  const text = payload.text ?? t('actionSelect');
  return (
    <>
      {text && (
        <MessageText
          text={text}
          isStreaming={stream && stream.streamState !== 'end' && !stream.incomplete}
          embeddedActions={payload.embeddedActions}
        />
      )}
      {stream?.incomplete && <div class={cx('message-note')}>{t('streamIncomplete')}</div>}
    </>
  );
}
