import type { VNode } from 'preact';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { ErrorPayload, UnsupportedPayload } from '../../model/payloads';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { MessageText } from './text-message';

const REASONS = { tooLarge: 'messageTooLarge', tooFast: 'messageTooFast' } as const;

export function ErrorMessage({ payload }: { payload: ErrorPayload }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  return (
    <div class={cx('message-problem')}>
      <Icon name="error" class={cx('message-problem-icon')} />
      <MessageText text={payload.errorMessage ?? t('messageError')} />
    </div>
  );
}

export function UnsupportedMessage({ payload }: { payload: UnsupportedPayload }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const { reason } = payload;
  return <div class={cx('message-note')}>{t(reason ? REASONS[reason] : 'messageUnsupported')}</div>;
}
