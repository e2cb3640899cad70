import type { VNode } from 'preact';
import type { Attachment } from '../../model/payloads';
import { useEntry, useWidget } from '../context';
import { SandboxedFrame } from '../rich-text/sandboxed-frame';

interface PlayerProps {
  attachment: Attachment;
  url: string;
  /** The address is that of a video or music site's own player. */
  isHosted: boolean;
  label: string;
  onError: () => void;
}

export function Player({ attachment, url, isHosted, label, onError }: PlayerProps): VNode {
  const { conversation, cx } = useWidget();
  const entry = useEntry();
  const { type, imageUrl, height, reportsEnd } = attachment;
  const style = height ? { height: `${height}px`, maxHeight: 'none' } : undefined;

  function report(eventType: string): void {
    // The bot has stopped waiting for a recording that the conversation has moved on from.
    if (!reportsEnd || entry?.isPast.peek()) return;
    const event = { eventType, eventVersion: '1.0', eventData: { url: attachment.url } };
    // The visitor asked for nothing, so a refusal is not theirs to hear of.
    conversation.outbox.send({ type: 'inboundEvent', ...event }, { hidden: true }).catch(() => undefined);
  }

  if (isHosted)
    return <SandboxedFrame class={cx('attachment-frame')} src={url} title={label} style={style} />;
  const media = {
    src: url,
    controls: true,
    preload: 'metadata' as const,
    'aria-label': label,
    onEnded: () => report('mediaFinished'),
    onError() {
      report('mediaFailed');
      onError();
    },
  };
  if (type === 'video')
    return <video class={cx('attachment-video')} {...media} poster={imageUrl} style={style} />;
  return (
    <>
      {imageUrl && <img class={cx('attachment-cover')} src={imageUrl} alt="" />}
      <audio class={cx('attachment-audio')} {...media} />
    </>
  );
}
