import type { VNode } from 'preact';
import { useWidget } from '../context';

/** Holds a message's place while the code that draws it is on its way, and offers another try if that fails. */
export function StandIn({ isShownMeanwhile }: { isShownMeanwhile: boolean }): VNode | false {
  const { cx, t, rich } = useWidget();
  if (rich.hasFailed.value) {
    return (
      <div class={cx('delivery', 'delivery-failed')}>
        {t('messageBroken')}
        <button type="button" class={cx('transcript-link')} onClick={() => void rich.load()}>
          {t('retryMessage')}
        </button>
      </div>
    );
  }
  return (
    isShownMeanwhile && (
      <div class={cx('message-bubble', 'typing-bubble')} aria-busy="true">
        <div class={cx('typing-cue-wrapper')}>
          <div class={cx('typing-cue')} />
        </div>
      </div>
    )
  );
}
