import type { JSX } from 'preact';
import { useWidget, type UiTextKey } from '../context';

/** The small button, such as "Retry", beside a note under a message. */
export function Remedy({ label, onClick }: { label: UiTextKey; onClick: () => void }): JSX.Element {
  const { cx, t } = useWidget();
  return (
    <button type="button" class={cx('transcript-link')} onClick={onClick}>
      {t(label)}
    </button>
  );
}
