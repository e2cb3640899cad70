import type { Entry } from '../../conversation/entry';
import { payloadToText } from '../../model/plain-text';
import { readPayload } from '../../model/read-payload';
import type { WidgetContextValue } from '../context';
import { toPlainText } from '../rich-text/plain-text';
import { senderLabel } from '../transcript/sender';

/** Without it, some editors take the file for a legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Saves the conversation as a text file. */
export function downloadTranscript(widget: WidgetContextValue): void {
  const { conversation, settings, texts, t } = widget;
  const dates = new Intl.DateTimeFormat(texts.formatLocale.peek(), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });

  function describe(entry: Entry): string {
    const payload = readPayload(entry.message.peek().messagePayload);
    const source = payloadToText(payload);
    const said = entry.side === 'user' ? source : toPlainText(source, settings.enableMarkdown);
    const text = said || (payload.type === 'attachment' ? t('attachment_file') : '');
    // Indented, so that no line of a message can pass for the start of another.
    return (
      text && `[${dates.format(entry.date)}] ${senderLabel(entry, widget)}:\n${text.replace(/^/gm, '  ')}\n\n`
    );
  }

  const parts = [
    BYTE_ORDER_MARK,
    `${t('chatTitle')}\n\n`,
    ...conversation.transcript.entries.peek().map(describe),
  ];
  const href = URL.createObjectURL(new Blob(parts, { type: 'text/plain;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: `${t('chatTitle')}.txt` }).click();
  URL.revokeObjectURL(href);
}
