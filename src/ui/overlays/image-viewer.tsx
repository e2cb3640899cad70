import type { VNode } from 'preact';
import { OVERLAYS_TEXTS } from '../../i18n/english/overlays';
import { safeUrl } from '../../model/url';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { useAuthorizedUrl } from '../messages/use-authorized-url';
import { useCover } from './use-cover';

export interface ImageViewerProps {
  /** Without credentials: those that the picture was first drawn with may have expired. */
  src: string | undefined;
  title?: string;
  onClose: () => void;
}

/** A picture over the whole viewport. */
export function ImageViewer({ src, title = '', onClose }: ImageViewerProps): VNode {
  const { cx } = useWidget();
  const t = useTexts(OVERLAYS_TEXTS);
  const cover = useCover(onClose, true);
  const { url } = useAuthorizedUrl(src);
  return (
    <dialog {...cover} class={cx('image-viewer')} aria-label={title || t('imageViewer')} onCancel={onClose}>
      <div class={cx('image-viewer-bar')}>
        <span class={cx('dialog-title')} dir="auto">
          {title}
        </span>
        <IconButton
          icon="close"
          class={cx('image-viewer-close')}
          label={t('imageViewerClose')}
          onClick={onClose}
        />
      </div>
      <img class={cx('image-viewer-picture')} src={safeUrl(url, 'media')} alt={title} />
    </dialog>
  );
}
