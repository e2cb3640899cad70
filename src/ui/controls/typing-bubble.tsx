import type { JSX } from 'preact';
import { useWidget } from '../context';
import { Icon } from '../icons/icon';

/** The moving dots, or the page's own icon for them. */
export function TypingBubble({ isBusy }: { isBusy?: boolean }): JSX.Element {
  const { cx, settings } = useWidget();
  return (
    <div class={cx('message-bubble', 'typing-bubble')} aria-busy={isBusy}>
      <div class={cx('typing-cue-wrapper')}>
        {settings.icons.typingIndicator ? (
          <Icon name="typingIndicator" class={cx('typing-icon')} />
        ) : (
          <div class={cx('typing-cue')} />
        )}
      </div>
    </div>
  );
}
