import type { Alignment } from './fields';
import type { Payload, PayloadBase } from './payloads';

export type VerticalAlignment = 'top' | 'center' | 'bottom';

/** Payloads under one another, as one message. */
export interface GroupPayload extends PayloadBase {
  type: 'group';
  items: Payload[];
}

export interface GridCell {
  items: Payload[];
  /** @default 'left' */
  horizontalAlignment?: Alignment;
  /** @default 'top' */
  verticalAlignment?: VerticalAlignment;
}

export interface GridPayload extends PayloadBase {
  type: 'grid';
  /** The width of each column: a weight such as `2`, or pixels such as `48px`. One that is missing weighs 1. */
  columns?: string[];
  rows: { cells: GridCell[] }[];
}

/** Another page, in a sandboxed frame. */
export interface EmbedPayload extends PayloadBase {
  type: 'embed';
  url: string;
  title?: string;
  description?: string;
  /** A preview, for `panel`. */
  imageUrl?: string;
  /** `panel` shows a preview that opens the page over the conversation. @default 'inline' */
  display?: 'inline' | 'panel';
  /** In pixels. It wins over `aspectRatio`. */
  height?: number;
  /** Width divided by height. @default 16 / 9 */
  aspectRatio?: number;
}

/** A page that takes part in the conversation through `canvas.js`: it is given `state`, and can send texts. */
export interface CanvasPayload extends PayloadBase {
  type: 'canvas';
  url: string;
  state?: unknown;
}

/** A question whose answer is sent as the postback `{ ...postback, value }`. */
interface PickerBase extends PayloadBase {
  label?: string;
  /** The text of the button that sends the answer. */
  submitLabel?: string;
  postback?: Record<string, unknown>;
}

/** The `value` is `YYYY-MM-DD`, or with `withTime` `YYYY-MM-DDTHH:mm`. The visitor's bubble shows it in their format. */
export interface DatePickerPayload extends PickerBase {
  type: 'datePicker';
  withTime?: boolean;
  defaultValue?: string;
  minDate?: string;
  maxDate?: string;
  /** The days that may be chosen, from 0 for Sunday to 6. @default all */
  weekdays?: number[];
}

/** The `value` is the keys that were pressed. */
export interface KeypadPayload extends PickerBase {
  type: 'keypad';
  /** Sends by itself after this many keys. */
  length?: number;
  /** Sends when this key is pressed. */
  finishKey?: string;
  /** The keys are masked, and never stored. */
  secret?: boolean;
}

export interface ReceiptLine {
  label: string;
  description?: string;
  /** Formatted, with its currency. */
  amount?: string;
}

export interface ReceiptPayload extends PayloadBase {
  type: 'receipt';
  title?: string;
  /** Such as "On its way". */
  status?: string;
  orderId?: string;
  lines?: ReceiptLine[];
  total?: ReceiptLine;
}

/** Something that goes on behind the conversation: thinking, a step, a tool, a wait, a hand-over. */
export interface ActivityPayload extends PayloadBase {
  type: 'activity';
  title: string;
  /** @default 'done' */
  status?: 'running' | 'done' | 'failed';
  /** Markdown, folded under the title. */
  details?: string;
}

export interface Source {
  title?: string;
  /** The passage that was used. */
  text?: string;
  url?: string;
  /** The passages of the message's own text that rest on this source. */
  supports?: string[];
}

/** Citations or further results, folded under a message. */
export interface Sources {
  title?: string;
  items: Source[];
}

/** The payloads that Oracle's model lacks. Any back end may send them. */
export type RichPayload =
  | GroupPayload
  | GridPayload
  | EmbedPayload
  | CanvasPayload
  | DatePickerPayload
  | KeypadPayload
  | ReceiptPayload
  | ActivityPayload;
