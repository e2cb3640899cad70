/** An icon is the address of a picture, or SVG markup. */
export type IconName =
  | `avatar${'Agent' | 'Bot' | 'User'}`
  | `file${'Audio' | 'Generic' | 'Image' | 'Video'}`
  | `shareMenu${'' | 'Audio' | 'File' | 'Location' | 'Visual'}`
  | 'clearHistory'
  | 'close'
  | 'collapse'
  | 'download'
  | 'error'
  | 'expandImage'
  | 'externalLink'
  | 'keyboard'
  | 'launch'
  | 'logo'
  | 'mic'
  | 'rating'
  | 'send'
  | 'ttsOff'
  | 'ttsOn'
  | 'typingIndicator';

export type HotkeyName =
  | `shareMenu${'' | 'Audio' | 'File' | 'Location' | 'Visual'}`
  | 'clearHistory'
  | 'close'
  | 'collapse'
  | 'input'
  | 'keyboard'
  | 'language'
  | 'launch'
  | 'mic'
  | 'send';

export interface CustomShareItem {
  /** File extensions separated by spaces, or `*`. */
  type: string;
  label?: string;
  icon?: string;
  /** In kilobytes. @default 25600 */
  maxSize?: number;
}

export type ShareMenuItem = 'visual' | 'audio' | 'file' | 'location' | CustomShareItem;

export interface LinkHandler {
  /** Where links open. `<name>-webview` opens them inside the widget. */
  target?: string;
  /** Called before a link opens. Return `false` to keep it from opening. */
  onclick?(this: HTMLAnchorElement, event: MouseEvent): unknown;
}

export interface WebViewConfig {
  accessibilityTitle?: string;
  closeButtonIcon?: string;
  closeButtonLabel?: string;
  /** @default 'icon' */
  closeButtonType?: 'icon' | 'label' | 'iconWithLabel';
  /** Offers the link itself, in case the page refuses to be framed. @default true */
  errorInfoBar?: boolean;
  errorInfoDismissLabel?: string;
  errorInfoText?: string;
  /** @default 'no-referrer-when-downgrade' */
  referrerPolicy?: ReferrerPolicy;
  sandbox?: string[];
  /** @default 'tall' */
  size?: 'tall' | 'full';
  title?: string;
}

/** CSS lengths. A number means pixels. */
export type Offsets = Partial<Record<'top' | 'right' | 'bottom' | 'left', string | number>>;

/** A pattern such as `hh:mm a`, or options for `Intl.DateTimeFormat`. */
export type TimestampFormat = string | Intl.DateTimeFormatOptions;

/** A button of the page's own in the header. */
export interface PageHeaderAction {
  label: string;
  /** An address or SVG markup. */
  icon?: string;
  onClick(): void;
}

export interface Teaser {
  text: string;
  /** Seconds until it shows. @default 3 */
  delay?: number;
}
