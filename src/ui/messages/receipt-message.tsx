import type { VNode } from 'preact';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { ReceiptLine, ReceiptPayload } from '../../model/rich-payloads';
import { useTexts, useWidget } from '../context';

function Line({ line, isTotal }: { line: ReceiptLine; isTotal?: boolean }): VNode {
  const { cx } = useWidget();
  return (
    <div class={cx('receipt-line', isTotal && 'receipt-total')}>
      <div dir="auto">
        {line.label}
        {line.description && <div class={cx('message-note')}>{line.description}</div>}
      </div>
      <bdi class={cx('receipt-amount')}>{line.amount}</bdi>
    </div>
  );
}

export function ReceiptMessage({ payload }: { payload: ReceiptPayload }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const { title = t('receipt'), status, orderId, lines, total } = payload;
  return (
    <div class={cx('message-stack')}>
      <div class={cx('receipt-line')}>
        <div dir="auto">
          <div class={cx('card-title')}>{title}</div>
          {orderId && <div class={cx('message-note')}>{t('receiptOrder', orderId)}</div>}
        </div>
        {status && <bdi class={cx('receipt-status')}>{status}</bdi>}
      </div>
      {lines?.map((line, index) => (
        <Line key={index} line={line} />
      ))}
      {total && <Line line={total} isTotal />}
    </div>
  );
}
