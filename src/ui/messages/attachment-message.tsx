import type { VNode } from 'preact';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { AttachmentPayload } from '../../model/payloads';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { ImageViewer } from '../overlays/image-viewer';
import { embedUrlOf } from '../rich-text/embed-url';
import { Caption } from './caption';
import { fileNameOf } from './file-name';
import { Folded } from './folded';
import { Player } from './player';
import { useAuthorizedUrl } from './use-authorized-url';

const ICONS = { image: 'fileImage', audio: 'fileAudio', video: 'fileVideo', file: 'fileGeneric' } as const;
const FALLBACKS = { audio: 'attachmentAudioFallback', video: 'attachmentVideoFallback' } as const;

export function AttachmentMessage({ payload: { attachment } }: { payload: AttachmentPayload }): VNode {
  const { cx, overlays } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const { url, isBroken, onError, onFollow } = useAuthorizedUrl(attachment.url);
  const { type, description, transcript } = attachment;
  const isRecording = type === 'audio' || type === 'video';
  const hostedUrl = isRecording && url ? embedUrlOf(url) : undefined;
  const kind = t(`attachment_${type}`);
  const title = attachment.title ?? (hostedUrl ? kind : (fileNameOf(attachment.url) ?? kind));
  const label = attachment.alt ?? attachment.title ?? kind;
  const isShown = url && !isBroken && type !== 'file';
  // Browsers ignore `download` across origins, and the file must not replace the page then.
  const download = {
    href: url,
    download: title,
    target: '_blank',
    rel: 'noopener noreferrer',
    onClick: onFollow,
  };
  const [before, linked, after] = isRecording ? t(FALLBACKS[type]).split(/\{\/?0\}/) : [];
  const control = (name: string): object => ({
    class: cx('attachment-control'),
    title: name,
    'aria-label': name,
  });
  const enlarge = (): void =>
    overlays.open((close) => <ImageViewer src={attachment.url} title={title} onClose={close} />);

  return (
    <div class={cx('attachment')}>
      {isShown &&
        (isRecording ? (
          <Player
            attachment={attachment}
            url={hostedUrl ?? url}
            isHosted={!!hostedUrl}
            label={label}
            onError={onError}
          />
        ) : (
          <img class={cx('attachment-image')} src={url} alt={label} onError={onError} onClick={enlarge} />
        ))}
      <div
        class={cx('attachment-footer', isShown && !attachment.title && !description && 'attachment-untitled')}
      >
        {!isShown && (
          <div class={cx('attachment-placeholder')}>
            <Icon name={ICONS[type]} class={cx('attachment-icon')} />
          </div>
        )}
        <Caption title={title} description={description} />
        {url && !hostedUrl && (
          <div class={cx('attachment-controls')}>
            {isShown && !isRecording && (
              <button type="button" {...control(t('imageViewerOpen'))} onClick={enlarge}>
                <Icon name="expandImage" />
              </button>
            )}
            <a {...control(t('download'))} {...download}>
              <Icon name="download" />
            </a>
          </div>
        )}
      </div>
      {url && isRecording && !isShown && (
        <div class={cx('attachment-fallback')}>
          {before}
          {linked && (
            <a class={cx('attachment-link')} {...download}>
              {linked}
            </a>
          )}
          {after}
        </div>
      )}
      {transcript && (
        <Folded summary={t('attachmentTranscript')}>
          <div dir="auto">{transcript}</div>
        </Folded>
      )}
    </div>
  );
}
