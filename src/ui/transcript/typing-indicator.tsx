import type { JSX } from 'preact';
import { useWidget } from '../context';
import { TypingBubble } from '../controls/typing-bubble';
import { SenderBlock } from './sender';

export function TypingIndicator(): JSX.Element | null {
  const { t, settings, conversation } = useWidget();
  const { turn, people } = conversation;
  if (!settings.showTypingIndicator || !turn.isTyping.value) return null;
  return (
    <SenderBlock side="bot" agent={people.agent.value} label={t('typingIndicator')}>
      <TypingBubble />
    </SenderBlock>
  );
}
