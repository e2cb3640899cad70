import type { JSX } from 'preact';
import type { Entry } from '../../conversation/entry';
import type { ChatError, ErrorCode } from '../../model/errors';
import { useWidget, type UiTextKey, type WidgetContextValue } from '../context';
import { Remedy } from '../controls/remedy';

const MEGABYTE = 1024 * 1024;

const UPLOAD_REASONS: Partial<Record<ErrorCode, UiTextKey>> = {
  UploadBadFile: 'uploadUnsupportedFileType',
  UploadMaxSize: 'uploadFileSizeLimitExceeded',
  UploadNetworkFail: 'uploadFileNetworkFailure',
  UploadUnauthorized: 'uploadUnauthorized',
  UploadZeroSize: 'uploadFileSizeZeroByte',
};

export function describeFailure(
  { code, cause, limit = 25 * MEGABYTE }: ChatError,
  { t, texts }: WidgetContextValue,
): string {
  // Oracle's SDK gives a 401 the code of a network failure, but the visitor is told the true reason.
  const reason = UPLOAD_REASONS[code === 'UploadNetworkFail' && cause === 401 ? 'UploadUnauthorized' : code];
  if (!reason) return t(code === 'DeliveryUnknown' ? 'messageUnconfirmed' : 'messageFailed');
  const megabytes = (limit / MEGABYTE).toLocaleString(texts.formatLocale.value, {
    maximumSignificantDigits: 3,
  });
  return `${t('uploadFailed')} ${t(reason, megabytes)}`;
}

/** Says why something of the visitor's has not arrived, and offers what can be done about it. */
export function DeliveryMark({ entry }: { entry: Entry }): JSX.Element | null {
  const widget = useWidget();
  const { cx, t } = widget;
  const delivery = entry.delivery.value;
  if (!delivery) return null;

  return (
    <div class={cx('delivery', `delivery-${delivery.state}`)}>
      {delivery.state === 'waiting' && t('messageWaiting')}
      {delivery.state === 'uploading' && (
        <>
          <progress
            class={cx('upload-progress')}
            value={delivery.progress}
            aria-label={t('uploadProgress')}
          />
          <Remedy label="uploadCancel" onClick={delivery.cancel} />
        </>
      )}
      {delivery.state === 'failed' && (
        <>
          {describeFailure(delivery.error, widget)}
          {delivery.retry && <Remedy label="retryMessage" onClick={delivery.retry} />}
        </>
      )}
    </div>
  );
}
