import { asBoolean, asNumber, asText } from './json';
import type { Payload, PayloadBase } from './payloads';
import { alignment, date } from './read-field';
import {
  anything,
  choice,
  label,
  linkUrl,
  list,
  mediaUrl,
  record,
  shape,
  withDefault,
  type Kinds,
  type Reader,
} from './readers';
import type { GridCell, ReceiptLine, RichPayload, Source, Sources } from './rich-payloads';
import { safeUrl } from './url';

const frameUrl: Reader<string> = (value) => safeUrl(value, 'frame');
const columnWidth: Reader<string> = (value) =>
  /^\d*\.?\d+(px)?$/.exec(asText(value)?.replaceAll(' ', '') ?? '')?.[0];
const receiptLine = shape<ReceiptLine>({ label, description: label, amount: label }, 'label');
const picker = { label, submitLabel: label, postback: record };

export const sources = shape<Sources>(
  {
    title: label,
    items: list(shape<Source>({ title: label, text: label, url: linkUrl, supports: list(label) })),
  },
  'items',
);

/** Groups and grids hold payloads, so the payload reader is handed in. */
export function richReaders(payload: Reader<Payload>): Kinds<RichPayload, 'type', PayloadBase> {
  const cell = shape<GridCell>({
    items: withDefault(list(payload), []),
    horizontalAlignment: alignment,
    verticalAlignment: choice('top', 'center', 'bottom'),
  });
  const row = shape<{ cells: GridCell[] }>({ cells: list(withDefault(cell, { items: [] })) }, 'cells');

  return {
    group: shape({ items: list(payload) }, 'items'),
    grid: shape({ columns: list(withDefault(columnWidth, '1')), rows: list(row) }, 'rows'),
    embed: shape(
      {
        url: frameUrl,
        title: label,
        description: label,
        imageUrl: mediaUrl,
        display: choice('inline', 'panel'),
        height: asNumber,
        aspectRatio: asNumber,
      },
      'url',
    ),
    canvas: shape({ url: frameUrl, state: anything }, 'url'),
    datePicker: shape({
      ...picker,
      withTime: asBoolean,
      defaultValue: date,
      minDate: date,
      maxDate: date,
      weekdays: list(asNumber),
    }),
    keypad: shape({ ...picker, length: asNumber, finishKey: label, secret: asBoolean }),
    receipt: shape({
      title: label,
      status: label,
      orderId: label,
      lines: list(receiptLine),
      total: receiptLine,
    }),
    activity: shape({ title: label, status: choice('running', 'done', 'failed'), details: label }, 'title'),
  };
}
