import type { VNode } from 'preact';
import { safeUrl } from '../../model/url';
import { useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { useCover } from './use-cover';

export interface ImageViewerProps {
  src: string;
  title?: string;
  onClose: () => void;
}

/** A picture over the whole viewport. */
export function ImageViewer({ src, title = '', onClose }: ImageViewerProps): VNode {
  const { cx, t } = useWidget();
  const cover = useCover(onClose, true);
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
      <img class={cx('image-viewer-picture')} src={safeUrl(src, 'media')} alt={title} />
    </dialog>
  );
}
