import type { Payload } from '../../model/payloads';
import { payloadToText } from '../../model/plain-text';
import type { WidgetContextValue } from '../context';
import { toPlainText } from '../rich-text/plain-text';

/** What a message says and points to, without the labels of its buttons. */
function contentOf(payload: Payload | undefined): string {
  if (!payload) return '';
  const text = toPlainText(payloadToText({ ...payload, actions: undefined, globalActions: undefined }));
  const url =
    payload.type === 'attachment'
      ? payload.attachment.url
      : payload.type === 'location' && payload.location.url;
  return [text, url].filter(Boolean).join('\n');
}

export async function shareText({ notice, t }: WidgetContextValue, payload?: Payload): Promise<void> {
  try {
    await navigator.share({ text: contentOf(payload) });
  } catch (error) {
    // Closing the share sheet is no failure.
    if ((error as Error).name !== 'AbortError') notice.value = t('shareFailureMessage');
  }
}

export function copyText(context: WidgetContextValue, payload?: Payload): Promise<void> {
  return copyToClipboard(context, contentOf(payload));
}

export async function copyToClipboard({ notice, t }: WidgetContextValue, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notice.value = t('copyDone');
  } catch {
    notice.value = t('copyFailed');
  }
}
