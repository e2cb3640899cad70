import type { VNode } from 'preact';
import { useWidget } from '../context';
import { Remedy } from '../controls/remedy';
import { TypingBubble } from '../controls/typing-bubble';

/**
 * Holds a message's place while the code that draws it is on its way, and offers another try if that fails.
 * A message that is partly shown, such as a text without its sources, needs no place held.
 */
export function StandIn({ isPartlyShown }: { isPartlyShown: boolean }): VNode | false {
  const { cx, t, rich } = useWidget();
  if (!rich.hasFailed.value) return !isPartlyShown && <TypingBubble isBusy />;
  return (
    <div class={cx('delivery', 'delivery-failed')}>
      {t(isPartlyShown ? 'messagePartlyShown' : 'messageBroken')}
      <Remedy label="retryMessage" onClick={() => void rich.load()} />
    </div>
  );
}
