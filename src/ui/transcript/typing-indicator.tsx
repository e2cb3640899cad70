import type { JSX } from 'preact';
import { useWidget } from '../context';
import { Icon } from '../icons/icon';
import { SenderBlock } from './sender';

export function TypingIndicator(): JSX.Element | null {
  const { cx, t, settings, conversation } = useWidget();
  const { turn, people } = conversation;
  if (!settings.showTypingIndicator || !turn.isTyping.value) return null;
  return (
    <SenderBlock side="bot" agent={people.agent.value} label={t('typingIndicator')}>
      <div class={cx('message-bubble', 'typing-bubble')}>
        <div class={cx('typing-cue-wrapper')}>
          {settings.icons.typingIndicator ? (
            <Icon name="typingIndicator" class={cx('typing-icon')} />
          ) : (
            <div class={cx('typing-cue')} />
          )}
        </div>
      </div>
    </SenderBlock>
  );
}
