import type { VNode } from 'preact';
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

  function runEmbedded(id: string): void {
    const action = embeddedActions?.find((candidate) => candidate.id === id);
    if (action && !isSpent(widget, entry, action.type)) perform(action);
  }

  return (
    <div class={widget.cx('message-text')} dir="auto">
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
