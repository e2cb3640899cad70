import type { ComponentChildren, VNode } from 'preact';
import { useWidget } from '../context';
import { Icon } from '../icons/icon';

/** Secondary content that the visitor can unfold. */
export function Folded({
  summary,
  children,
}: {
  summary: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  const { cx } = useWidget();
  return (
    <details class={cx('folded')}>
      <summary class={cx('folded-summary message-note')}>
        {summary}
        <Icon name="chevronDown" class={cx('message-note-icon folded-mark')} />
      </summary>
      <div class={cx('folded-content')}>{children}</div>
    </details>
  );
}
