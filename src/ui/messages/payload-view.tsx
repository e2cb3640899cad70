import type { ComponentType, VNode } from 'preact';
import type { Payload } from '../../model/payloads';
import { DatePickerMessage } from '../forms/date-picker-message';
import { EditFormMessage } from '../forms/edit-form-message';
import { FormMessage } from '../forms/form-message';
import { KeypadMessage } from '../forms/keypad-message';
import { TableFormMessage } from '../forms/table-form-message';
import { TableMessage } from '../forms/table-message';
import { ActivityMessage } from './activity-message';
import { AttachmentMessage } from './attachment-message';
import { CanvasMessage } from './canvas-message';
import { CardMessage } from './card-message';
import { EmbedMessage } from './embed-message';
import { LocationMessage } from './location-message';
import { GridMessage, GroupMessage } from './nested-payloads';
import { ErrorMessage, UnsupportedMessage } from './problem-messages';
import { RawMessage } from './raw-message';
import { ReceiptMessage } from './receipt-message';

/** Words are drawn without this table, which loads later. */
type RichPayload = Exclude<Payload, { type: 'text' | 'textStream' | 'postback' }>;
type Renderers = { [P in RichPayload as P['type']]: ComponentType<{ payload: P }> };

/** Draws a payload's own content, without bubble, header, footer or actions, so it can stand inside another. */
export function PayloadView({ payload }: { payload: RichPayload }): VNode {
  // Payloads nest, so the modules import one another: the table is read only once all have loaded.
  const renderers: Renderers = {
    card: CardMessage,
    attachment: AttachmentMessage,
    location: LocationMessage,
    error: ErrorMessage,
    table: TableMessage,
    tableForm: TableFormMessage,
    form: FormMessage,
    editForm: EditFormMessage,
    group: GroupMessage,
    grid: GridMessage,
    embed: EmbedMessage,
    canvas: CanvasMessage,
    receipt: ReceiptMessage,
    activity: ActivityMessage,
    datePicker: DatePickerMessage,
    keypad: KeypadMessage,
    raw: RawMessage,
    unsupported: UnsupportedMessage,
  };
  // TypeScript cannot see that the key and the payload share one type.
  const View = renderers[payload.type] as ComponentType<{ payload: Payload }>;
  return <View payload={payload} />;
}
