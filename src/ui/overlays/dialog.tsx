import type { ComponentChildren, VNode } from 'preact';
import { OVERLAYS_TEXTS } from '../../i18n/english/overlays';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { useCover } from './use-cover';

export interface DialogProps {
  /** Shown as its heading. */
  title?: string;
  /** Its accessible name. @default title */
  label?: string;
  /** A popup floats, a sheet rises from the bottom, and a panel slides in with a way back. @default 'popup' */
  kind?: 'popup' | 'sheet' | 'panel';
  /** Replaces the heading and the close button. */
  header?: ComponentChildren;
  role?: 'alertdialog';
  description?: string;
  class?: string;
  onClose: () => void;
  children?: ComponentChildren;
}

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, iframe, [controls], [tabindex]';

/** Covers the widget and leaves the host page usable. Focus starts on a child with `data-first-focus`, if any. */
export function Dialog(props: DialogProps): VNode {
  const { title, label = title, kind = 'popup', header, onClose } = props;
  const { cx } = useWidget();
  const t = useTexts(OVERLAYS_TEXTS);
  const cover = useCover(onClose);

  // Guards at both ends keep Tab inside, even from a frame, whose keys never reach us.
  function wrapFocus(end: 0 | -1): void {
    const controls = [...(cover.ref.current?.children[1]?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])];
    controls
      .filter((control) => control.tabIndex >= 0 && control.offsetParent && !control.matches(':disabled'))
      .at(end)
      ?.focus();
  }

  return (
    <dialog
      {...cover}
      open
      class={cx('dialog', `dialog-${kind}`)}
      role={props.role}
      aria-label={label}
      aria-description={props.description}
    >
      <span tabIndex={0} onFocus={() => wrapFocus(-1)} />
      <div class={`${cx('dialog-box')} ${props.class ?? ''}`} tabIndex={-1}>
        {header ?? (
          <div class={cx('dialog-header')}>
            {kind === 'panel' && <IconButton icon="back" label={t('dialogBack')} onClick={onClose} />}
            {title && (
              <h2 class={cx('dialog-title')} dir="auto">
                {title}
              </h2>
            )}
            {kind !== 'panel' && (
              <IconButton
                icon="close"
                class={cx('dialog-close')}
                label={t('dialogClose')}
                onClick={onClose}
              />
            )}
          </div>
        )}
        <div class={cx('dialog-content')}>{props.children}</div>
      </div>
      <span tabIndex={0} onFocus={() => wrapFocus(0)} />
    </dialog>
  );
}
