import type { JsonObject } from './json';

export type CallEndReason = 'caller' | 'bot' | 'transferred' | 'transferFailed' | 'silence' | 'failure';

/** The bot wants to hand the caller on. */
export interface CallTransfer {
  /** A `tel:` or `sip:` address. */
  target?: string;
  /** The number in the target, if a telephone can dial it. */
  phoneNumber?: string;
  /** What else the bot gave, such as SIP headers, under the back end's own names. */
  details: JsonObject;
}

/** A text message that the bot asks the page to send. */
export interface OutgoingSms {
  text?: string;
  mediaUrls: string[];
  to?: string;
  from?: string;
}

/** A text message from the caller. */
export interface IncomingSms {
  text: string;
  from?: string;
  /** Passed to the bot as it is. */
  media?: unknown[];
}
