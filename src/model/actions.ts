import type { JsonObject } from './json';
import type { Payload } from './payloads';

/** How a message, card or action is spoken. */
export interface Voice {
  text?: string;
  longText?: string;
  soundUrl?: string;
}

export interface ActionBase {
  /** Names an entry of `embeddedActions`. */
  id?: string;
  label?: string;
  imageUrl?: string;
  tooltip?: string;
  /** @default 'default' */
  style?: 'default' | 'primary' | 'secondary' | 'danger';
  /** With `image`, the picture is the button, and the label only names it. @default 'button' */
  displayType?: 'button' | 'link' | 'icon' | 'image';
  voice?: Voice;
  channelExtensions?: JsonObject;
}

export interface PostbackAction extends ActionBase {
  type: 'postback';
  /** Goes back to the bot unchanged. */
  postback: unknown;
  /** What the visitor's bubble shows. @default the label */
  text?: string;
  /** No bubble is drawn. */
  hidden?: boolean;
}

/** Opens a page: `url` as links do, `webview` inside the widget. */
export interface UrlAction extends ActionBase {
  type: 'url' | 'webview';
  /** Absent when the address was not safe to open. */
  url?: string;
  /** `_self` leaves the page. @default the `linkHandler` setting's */
  target?: '_blank' | '_self';
}

export interface CallAction extends ActionBase {
  type: 'call';
  phoneNumber: string;
}

/** Sends the visitor's position. */
export interface LocationAction extends ActionBase {
  type: 'location';
}

/** Hands the message to the device's share sheet. */
export interface ShareAction extends ActionBase {
  type: 'share';
}

export interface PopupAction extends ActionBase {
  type: 'popup';
  popupContent: Payload;
  /** A `panel` covers the conversation, and has a way back. @default 'dialog' */
  presentation?: 'dialog' | 'panel';
  title?: string;
  /** @default true */
  animated?: boolean;
}

/** Opens the file picker, and sends the chosen file. */
export interface UploadAction extends ActionBase {
  type: 'upload';
  /** As the `accept` attribute of a file input. */
  accept?: string;
  /** Asks for that camera. */
  capture?: 'user' | 'environment';
}

export interface SubmitFormAction extends ActionBase {
  type: 'submitForm';
  postback?: unknown;
}

/** Reaches the page as the event that `actionType` names. */
export interface ClientAction extends ActionBase {
  type: 'client';
  actionType: 'custom' | 'copyMessageText' | 'navigate' | 'query' | 'updateFields';
  context?: string;
  customAction?: string;
  properties?: JsonObject;
}

/** Something that the visitor can choose. */
export type Action =
  | PostbackAction
  | UrlAction
  | CallAction
  | LocationAction
  | ShareAction
  | PopupAction
  | UploadAction
  | SubmitFormAction
  | ClientAction;
