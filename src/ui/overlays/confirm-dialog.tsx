import type { VNode } from 'preact';
import { OVERLAYS_TEXTS } from '../../i18n/english/overlays';
import { useTexts, useWidget } from '../context';
import { Button } from '../controls/button';
import { Dialog } from './dialog';

export interface ConfirmDialogProps {
  title: string;
  description?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Runs after `onClose`. */
  onConfirm: () => void;
  onClose: () => void;
}

/** A question with two answers. Focus starts on the one that changes nothing. */
export function ConfirmDialog(props: ConfirmDialogProps): VNode {
  const { title, description, onConfirm, onClose } = props;
  const { cx } = useWidget();
  const t = useTexts(OVERLAYS_TEXTS);

  function confirm(): void {
    onClose();
    onConfirm();
  }

  return (
    <Dialog role="alertdialog" label={title} description={description} header={false} onClose={onClose}>
      <div class={cx('confirm')}>
        <h2 class={cx('dialog-title')}>{title}</h2>
        {description && <p class={cx('confirm-description')}>{description}</p>}
        <div class={cx('confirm-answers')}>
          <Button data-first-focus onClick={onClose}>
            {props.cancelLabel ?? t('noText')}
          </Button>
          <Button isPrimary onClick={confirm}>
            {props.confirmLabel ?? t('yesText')}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
