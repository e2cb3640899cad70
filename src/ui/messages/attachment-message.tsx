import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AttachmentPayload } from '../../model/payloads';
import { useWidget } from '../context';
import { Icon } from '../icons/icon';
import { ImageViewer } from '../overlays/image-viewer';
import { fileNameOf } from './file-name';
import { useAuthorizedUrl } from './use-authorized-url';

const ICONS = { image: 'fileImage', audio: 'fileAudio', video: 'fileVideo', file: 'fileGeneric' } as const;
const FALLBACKS = { audio: 'attachmentAudioFallback', video: 'attachmentVideoFallback' } as const;

export function AttachmentMessage({ payload: { attachment } }: { payload: AttachmentPayload }): VNode {
  const { cx, overlays, t } = useWidget();
  const url = useAuthorizedUrl(attachment.url);
  const [brokenUrl, setBrokenUrl] = useState<string>();
  const { type } = attachment;
  const title = attachment.title ?? fileNameOf(attachment.url) ?? t(`attachment_${type}`);
  const isShown = url && url !== brokenUrl && type !== 'file';
  const source = { src: url, onError: () => setBrokenUrl(url) };
  // Browsers ignore `download` across origins, and the file must not replace the page then.
  const download = { href: url, download: title, target: '_blank', rel: 'noopener noreferrer' };
  const Player = type === 'audio' || type === 'video' ? type : undefined;
  const [before, linked, after] = Player ? t(FALLBACKS[Player]).split(/\{\/?0\}/) : [];
  const enlarge = (): unknown =>
    url && overlays.open((close) => <ImageViewer src={url} title={title} onClose={close} />);

  return (
    <div class={cx('attachment')}>
      {isShown &&
        (Player ? (
          <Player
            class={cx(`attachment-${type}`)}
            {...source}
            controls
            preload="metadata"
            aria-label={title}
          />
        ) : (
          <img
            class={cx('attachment-image')}
            {...source}
            alt={attachment.title ?? t('attachment_image')}
            onClick={enlarge}
          />
        ))}
      <div class={cx('attachment-footer')}>
        {!isShown && (
          <div class={cx('attachment-placeholder')}>
            <Icon name={ICONS[type]} class={cx('attachment-icon')} />
          </div>
        )}
        <span class={cx('attachment-title')} dir="auto">
          {title}
        </span>
        {url && (
          <div class={cx('attachment-controls')}>
            {isShown && !Player && (
              <button
                type="button"
                class={cx('attachment-control')}
                title={t('imageViewerOpen')}
                aria-label={t('imageViewerOpen')}
                onClick={enlarge}
              >
                <Icon name="expandImage" />
              </button>
            )}
            <a
              class={cx('attachment-control')}
              {...download}
              title={t('download')}
              aria-label={t('download')}
            >
              <Icon name="download" />
            </a>
          </div>
        )}
      </div>
      {url && Player && !isShown && (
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
    </div>
  );
}
