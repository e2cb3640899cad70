import type { VNode } from 'preact';
import type { EmbedPayload } from '../../model/rich-payloads';
import { useWidget } from '../context';
import { Dialog } from '../overlays/dialog';
import { embedUrlOf } from '../rich-text/embed-url';
import { SandboxedFrame } from '../rich-text/sandboxed-frame';
import { Caption } from './caption';

export function EmbedMessage({ payload }: { payload: EmbedPayload }): VNode {
  const { cx, overlays, t } = useWidget();
  const { url, title, description, imageUrl, height, aspectRatio } = payload;
  const frame = { src: embedUrlOf(url) ?? url, title };
  const isPreview = payload.display === 'panel';

  function open(): void {
    overlays.open((close) => (
      <Dialog kind="panel" title={title ?? t('embeddedContent')} onClose={close}>
        <SandboxedFrame {...frame} class={cx('embed-page')} />
      </Dialog>
    ));
  }

  return (
    <div class={cx('attachment')}>
      {isPreview ? (
        imageUrl && <img class={cx('attachment-cover')} src={imageUrl} alt="" />
      ) : (
        <SandboxedFrame
          {...frame}
          class={cx('attachment-frame')}
          style={{ height: height && `${height}px`, aspectRatio }}
        />
      )}
      {(isPreview || title || description) && (
        <div class={cx('attachment-footer')}>
          <Caption title={title} description={description} />
          {isPreview && (
            <button type="button" class={cx('action-button')} aria-haspopup="dialog" onClick={open}>
              {t('actionOpen')}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
