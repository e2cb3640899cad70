import type { LayoutDirection } from '../model/fields';
import { asRecord } from '../model/json';
import { array, number, object, off, on, oneOf, text, type Rule, type Rules } from '../model/setting-rules';
import type { ColorKey } from './root/color-keys';
import type {
  HotkeyName,
  IconName,
  LinkHandler,
  Offsets,
  PageHeaderAction,
  ShareMenuItem,
  Teaser,
  TimestampFormat,
  WebViewConfig,
} from './setting-shapes';

/** The settings of the interface. A headless instance ignores them. */
export interface UiSettings {
  /** The element that an embedded widget fills, or its id. */
  targetElement: string | HTMLElement | undefined;
  /** Puts the widget in a shadow root, out of reach of the page's CSS. @default false */
  shadowDom: boolean;
  /** Adds no styles; the page links `web-sdk.css` or its own. @default false */
  disableInlineCSS: boolean;
  /** The base colours. `auto` is light or dark, as the visitor's system is. @default 'default' */
  theme: 'default' | 'classic' | 'redwood-dark' | 'auto';
  /** One colour from which a readable palette follows. `colors` wins over it. */
  brandColor: string | undefined;
  /** Each key sets the CSS variable `--color-<key in kebab case>`. */
  colors: Partial<Record<ColorKey, string>>;
  /** An empty `logo` removes it. */
  icons: Partial<Record<IconName, string | null>>;
  /** A CSS `font` shorthand. */
  font: string | undefined;
  /** Overrides `font`. @default the system's interface font */
  fontFamily: string | undefined;
  /** Overrides `font`. @default '16px' */
  fontSize: string | undefined;
  /** The width of the floating frame. @default '375px' */
  width: string | undefined;
  /** The height of the floating frame. @default '620px' */
  height: string | undefined;
  /** The padding of each bubble. */
  messagePadding: string | undefined;
  /** The bottom corner that the widget sits in. `position` wins over it. @default 'right' */
  side: 'right' | 'left';
  /** The `z-index` of the floating widget. @default 10000 */
  zIndex: number | undefined;
  /** A line beside the launcher that invites the visitor, until they open the chat or dismiss it. */
  teaser: string | Teaser | undefined;
  /** Where the floating widget sits. @default { bottom: '20px', right: '20px' } */
  position: Offsets | undefined;
  /** Where the unread badge sits on the launcher. @default { top: 0, right: 0 } */
  badgePosition: Offsets | undefined;
  /** The direction of the actions in a message. @default 'vertical' */
  actionsLayout: LayoutDirection;
  /** The direction of the actions under a message. @default 'vertical' on Oracle, else 'horizontal' */
  globalActionsLayout: LayoutDirection;
  /** The direction of the actions on a card. @default 'vertical' */
  cardActionsLayout: LayoutDirection;
  /** The direction of the actions of a form or table. @default 'vertical' */
  formActionsLayout: LayoutDirection;
  /** Draws a message's actions outside its bubble, with the global ones. @default false */
  displayActionsAsPills: boolean;
  /** Which actions stop working once the visitor has answered. @default 'all' on Oracle, else 'postback' */
  disablePastActions: 'all' | 'postback' | 'none';
  /** Where the first messages sit. @default 'bottom' */
  conversationBeginPosition: 'bottom' | 'top';
  /** A long answer opens at its start, not its end. @default false */
  scrollToAnswerStart: boolean;
  /** `false` reads bot text as HTML only. @default true */
  enableMarkdown: boolean;
  /** Shows a player for links to video sites. @default true */
  embeddedVideo: boolean;
  /** Warns that links in restored messages may have changed. @default false */
  enableOldLinkAdvisory: boolean;
  /** Decides where links open, and whether they do. */
  linkHandler: LinkHandler;
  /** Opens links in a window, not a tab. @default false */
  openLinksInNewWindow: boolean;
  /** The look and limits of pages shown inside the widget. */
  webViewConfig: WebViewConfig;
  /** `default` means `relative`. @default 'relative' */
  timestampMode: 'relative' | 'absolute' | 'none' | 'default';
  /** How the time of a message is written. */
  timestampFormat: TimestampFormat | undefined;
  /** The date above each day's first message. @default 'absolute' */
  timestampHeaderMode: 'absolute' | 'relative' | 'none';
  /** How the date above each day is written. @default timestampFormat */
  timestampHeaderFormat: TimestampFormat | undefined;
  /** `false` hides all timestamps. @default true */
  enableTimestamp: boolean;
  /** Marks the end of the restored conversation. @default true */
  showPrevConvStatus: boolean;
  /** Shows that a reply is on its way. @default true */
  showTypingIndicator: boolean;
  /** Shows the state of the connection under the title. @default false */
  showConnectionStatus: boolean;
  /** Adds a header action that erases the transcript. @default false */
  enableClearMessage: boolean;
  /** Adds a header action that ends the conversation. @default true */
  enableEndConversation: boolean;
  /** Adds a header action that switches to a large view and back. @default false */
  enableExpand: boolean;
  /** Adds a header action that starts a new conversation under the old one. @default false */
  enableRestart: boolean;
  /** Adds a header action that saves the transcript as a text file. @default false */
  enableDownloadTranscript: boolean;
  /** Buttons of the page's own in the header, each `{ label, icon, onClick }`. */
  headerActions: PageHeaderAction[];
  /** Folds more than two header actions into a menu. @default true */
  enableHeaderActionCollapse: boolean;
  /** The id of an element to move into the header. */
  customHeaderElementId: string | undefined;
  /** The id of an element to pin above the transcript. */
  embedTopStickyId: string | undefined;
  /** The id of an element that scrolls with the transcript, at its start. */
  embedTopScrollId: string | undefined;
  /** The id of an element that scrolls with the transcript, at its end. */
  embedBottomScrollId: string | undefined;
  /** The id of an element to pin below the transcript. */
  embedBottomStickyId: string | undefined;
  /** Lets the visitor move the launcher. @default false */
  enableDraggableButton: boolean;
  /** Lets the visitor move the frame by its header. @default false */
  enableDraggableWidget: boolean;
  /** Lets the visitor resize the frame by its edges. @default false */
  enableResizableWidget: boolean;
  /** A letter or digit for each control, pressed with Alt. */
  hotkeys: Partial<Record<HotkeyName, string>>;
  /** Where focus goes when a reply arrives while it is in the widget. @default 'input' */
  focusOnNewMessage: 'input' | 'action';
  /** Shows the send button while the box is empty too. @default false */
  alwaysShowSendButton: boolean;
  /** Offers the share menu. @default true */
  enableAttachment: boolean;
  /** What the share menu offers. @default ['visual', 'audio', 'file', 'location'] */
  shareMenuItems: ShareMenuItem[];
}

const layout = oneOf('vertical', 'horizontal');

/** A bare number means pixels. */
export const cssLength: Rule<string | undefined> = {
  ...text,
  expects: 'a CSS length, such as "400px"',
  read: (value) => text.read(value)?.replace(/^[\d.]+$/, '$&px'),
};

function stringOrObject<T>(expects: string): Rule<string | T | undefined> {
  return { ...text, expects, read: (value) => (value === asRecord(value) ? (value as T) : text.read(value)) };
}

const timestampFormat = stringOrObject<Intl.DateTimeFormatOptions>(
  'a pattern or Intl.DateTimeFormat options',
);

export const UI_RULES: Rules<UiSettings> = {
  targetElement: stringOrObject('an element or its id'),
  shadowDom: off,
  disableInlineCSS: off,
  theme: oneOf('default', 'classic', 'redwood-dark', 'auto'),
  brandColor: text,
  colors: object({}),
  icons: object({}),
  font: text,
  fontFamily: text,
  fontSize: cssLength,
  width: cssLength,
  height: cssLength,
  messagePadding: cssLength,
  side: oneOf('right', 'left'),
  zIndex: number(undefined),
  teaser: stringOrObject('a text, or { text, delay }'),
  position: object(undefined),
  badgePosition: object(undefined),
  actionsLayout: layout,
  globalActionsLayout: layout,
  cardActionsLayout: layout,
  formActionsLayout: layout,
  displayActionsAsPills: off,
  disablePastActions: oneOf('all', 'postback', 'none'),
  conversationBeginPosition: oneOf('bottom', 'top'),
  scrollToAnswerStart: off,
  enableMarkdown: on,
  embeddedVideo: on,
  enableOldLinkAdvisory: off,
  linkHandler: object({}),
  openLinksInNewWindow: off,
  webViewConfig: object({}),
  timestampMode: oneOf('relative', 'absolute', 'none', 'default'),
  timestampFormat,
  timestampHeaderMode: oneOf('absolute', 'relative', 'none'),
  timestampHeaderFormat: timestampFormat,
  enableTimestamp: on,
  showPrevConvStatus: on,
  showTypingIndicator: on,
  showConnectionStatus: off,
  enableClearMessage: off,
  enableEndConversation: on,
  enableExpand: off,
  enableRestart: off,
  enableDownloadTranscript: off,
  headerActions: array(),
  enableHeaderActionCollapse: on,
  customHeaderElementId: text,
  embedTopStickyId: text,
  embedTopScrollId: text,
  embedBottomScrollId: text,
  embedBottomStickyId: text,
  enableDraggableButton: off,
  enableDraggableWidget: off,
  enableResizableWidget: off,
  hotkeys: object({}),
  focusOnNewMessage: oneOf('input', 'action'),
  alwaysShowSendButton: off,
  enableAttachment: on,
  shareMenuItems: array(),
};
