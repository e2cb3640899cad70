import type { Action, Voice } from './actions';
import type { Field, Form, FormRow, LayoutDirection, PaginationInfo, TableHeading, TableRow } from './fields';
import type { JsonObject } from './json';
import type { RichPayload, Sources } from './rich-payloads';

/** What every drawn payload may carry around its own content. */
export interface PayloadBase {
  headerText?: string;
  footerText?: string;
  footerForm?: Form;
  actions?: Action[];
  /** `dropdown` offers the `actions` in a select. @default 'buttons' */
  actionsDisplay?: 'buttons' | 'dropdown';
  /** Drawn outside the bubble. */
  globalActions?: Action[];
  /** Run by `<span class="embeddedAction" id="…">` in the text. */
  embeddedActions?: Action[];
  llmGenerated?: boolean;
  sources?: Sources;
  /** The thumb that the visitor gave it, with `enableFeedback`. */
  feedback?: 'up' | 'down';
  /** Emoji shown on the message. */
  reactions?: string[];
  voice?: Voice;
  /** `displayType: 'stars'` draws the actions as a rating. */
  channelExtensions?: JsonObject;
}

export interface TextPayload extends PayloadBase {
  type: 'text';
  text: string;
}

/** A piece of an answer. In the transcript, `text` holds all that has come so far. */
export interface TextStreamPayload extends PayloadBase {
  type: 'textStream';
  streamId: string;
  streamState: 'start' | 'running' | 'end';
  /** The new piece; in the `end` chunk, the whole answer. */
  text: string;
  /** All the text so far. It wins over `text`. */
  aggregateText?: string;
  /** Set when the stream fell silent or was cut before its end. */
  incomplete?: boolean;
}

export interface Card {
  title?: string;
  subtitle?: string;
  description?: string;
  imageUrl?: string;
  imageAlt?: string;
  /** `contain` shows the whole picture. @default 'cover' */
  imageFit?: 'cover' | 'contain';
  /** Drawn under the description. */
  body?: Payload[];
  /** Run by a click on the card. */
  selectAction?: Action;
  /** Opened by a click on the card. */
  url?: string;
  actions?: Action[];
  voice?: Voice;
}

export interface CardPayload extends PayloadBase {
  type: 'card';
  layout: LayoutDirection;
  cards: Card[];
}

export interface Attachment {
  type: 'image' | 'audio' | 'video' | 'file';
  /** Absent while a file uploads, and when the address was not safe to load. */
  url?: string;
  title?: string;
  description?: string;
  /** For those who cannot see or hear it. */
  alt?: string;
  /** What is said in a recording, folded under it. */
  transcript?: string;
  /** A recording's cover. */
  imageUrl?: string;
  /** A video's height in pixels. */
  height?: number;
  /** Sends the inbound event `mediaFinished` or `mediaFailed`, with `{ url }`, when playing ends. */
  reportsEnd?: boolean;
}

export interface AttachmentPayload extends PayloadBase {
  type: 'attachment';
  attachment: Attachment;
}

export interface Location {
  latitude: number;
  longitude: number;
  title?: string;
  /** A map of the place. */
  url?: string;
}

export interface LocationPayload extends PayloadBase {
  type: 'location';
  location: Location;
}

export interface ErrorPayload extends PayloadBase {
  type: 'error';
  errorMessage?: string;
}

/** The visitor's choice of a postback action. Some bots send one too. */
export interface PostbackPayload extends PayloadBase {
  type: 'postback';
  postback: unknown;
  text?: string;
}

interface TableContent extends PayloadBase {
  tableTitle?: string;
  headings: TableHeading[];
  rows: TableRow[];
  paginationInfo?: PaginationInfo;
}

export interface TablePayload extends TableContent {
  type: 'table';
}

/** A table whose rows each unfold into the form at the same index. */
export interface TableFormPayload extends TableContent {
  type: 'tableForm';
  forms: Form[];
  /** @default 1 */
  formColumns?: number;
  /** Opens each form from a button with this label. */
  showFormButtonLabel?: string;
  /** The row that starts unfolded. */
  disclosedFormIndex?: number;
}

export interface FormPayload extends PayloadBase {
  type: 'form';
  forms: Form[];
  /** @default 1 */
  formColumns?: number;
  paginationInfo?: PaginationInfo;
}

export interface EditFormPayload extends PayloadBase {
  type: 'editForm';
  title?: string;
  fields?: Field[];
  formRows?: FormRow[];
  /** @default 1 */
  formColumns?: number;
  errorMessage?: string;
}

/** Drawn only by the page's `render` delegate. */
export interface RawPayload extends PayloadBase {
  type: 'raw';
  payload: unknown;
}

/** Stands for a message that could not be used. */
export interface UnsupportedPayload extends PayloadBase {
  type: 'unsupported';
  /** Set when a limit was passed. */
  reason?: 'tooLarge' | 'tooFast';
}

/** What can stand in the transcript. */
export type Payload =
  | TextPayload
  | TextStreamPayload
  | CardPayload
  | AttachmentPayload
  | LocationPayload
  | ErrorPayload
  | PostbackPayload
  | TablePayload
  | TableFormPayload
  | FormPayload
  | EditFormPayload
  | RichPayload
  | RawPayload
  | UnsupportedPayload;
