import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Status } from '../../model/events';
import { useWidget } from '../context';
import { Button } from '../controls/button';
import { IconButton } from '../controls/icon-button';
import { useFocusReturn } from './focus-return';

interface NoticeProps {
  text: string;
  tone?: 'error' | 'quiet';
  children?: ComponentChildren;
}

function Notice({ text, tone, children }: NoticeProps): JSX.Element {
  const { cx } = useWidget();
  return (
    <div class={cx('notice', tone && `notice-${tone}`)} ref={useFocusReturn()}>
      <span class={cx('notice-text')}>{text}</span>
      {children}
    </div>
  );
}

/** What stands between the visitor and the bot. The composer puts these in its live region. */
export function Notices(): JSX.Element {
  const { conversation, notice, t } = useWidget();
  const { connection, outbox, stage } = conversation;
  const status = connection.status.value;
  const isConnecting = status === Status.connecting;
  const isEstablished = useRef(false);
  if (!isConnecting) isEstablished.current = status === Status.open;
  const isOver = conversation.isOver.value;
  const unsent = outbox.failure.value;
  const needsConnection = notice.value === t('sendNotConnected');
  const connect = (): void => void connection.connect();
  // A failure to connect again has its own notice.
  const restart = (): void => void conversation.restart().catch(() => undefined);
  const dismiss = (): void => (notice.value = undefined);

  useLayoutEffect(() => {
    if (needsConnection && connection.isWanted()) dismiss();
  });

  return (
    <>
      {connection.failure.value && (
        <Notice text={t('connectionFailureMessage')} tone="error">
          <Button onClick={connect}>{t('connectionRetryLabel')}</Button>
        </Notice>
      )}
      {isConnecting && isEstablished.current && <Notice text={t('reconnecting')} tone="quiet" />}
      {unsent && !connection.failure.value && (
        <Notice
          text={t(
            unsent.error.code === 'DeliveryUnknown' ? 'hiddenMessageFailed' : 'connectionFailureMessage',
          )}
          tone="error"
        >
          <Button onClick={unsent.retry}>{t('connectionRetryLabel')}</Button>
        </Notice>
      )}
      {notice.value && (
        <Notice text={notice.value}>
          {needsConnection && <Button onClick={connect}>{t('connect')}</Button>}
          <IconButton icon="close" label={t('dismissNotice')} onClick={dismiss} />
        </Notice>
      )}
      {(isOver || stage.input.value === 'ended') && (
        <Notice text={t('conversationEnded')}>
          <Button onClick={isOver ? connect : restart}>{t('startAgain')}</Button>
        </Notice>
      )}
    </>
  );
}
