import type { VNode } from 'preact';
import { useWidget } from '../context';

export function Caption({ title, description }: { title?: string; description?: string }): VNode {
  const { cx } = useWidget();
  return (
    <div class={cx('attachment-title')} dir="auto">
      {title}
      {description && <div class={cx('attachment-description')}>{description}</div>}
    </div>
  );
}
