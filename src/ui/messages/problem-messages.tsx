import type { VNode } from 'preact';
import type { ErrorPayload, UnsupportedPayload } from '../../model/payloads';
import { useWidget } from '../context';
import { Icon } from '../icons/icon';
import { MessageText } from './text-message';

const REASONS = { tooLarge: 'messageTooLarge', tooFast: 'messageTooFast' } as const;

export function ErrorMessage({ payload }: { payload: ErrorPayload }): VNode {
  const { cx, t } = useWidget();
  return (
    <div class={cx('message-problem')}>
      <Icon name="error" class={cx('message-problem-icon')} />
      <MessageText text={payload.errorMessage ?? t('messageError')} />
    </div>
  );
}

export function UnsupportedMessage({ payload }: { payload: UnsupportedPayload }): VNode {
  const { cx, t } = useWidget();
  const { reason } = payload;
  return <div class={cx('message-note')}>{t(reason ? REASONS[reason] : 'messageUnsupported')}</div>;
}
