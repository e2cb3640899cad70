import type { HttpOptions } from '../http-client';

/** `url` is the fulfilment, or the site's proxy for it. */
export interface GoogleActionsOptions extends HttpOptions {
  type: 'google-actions';
  /**
   * Called when the visitor agrees to sign in. Give their access token, which the fulfilment gets as
   * `user.accessToken`, or nothing if they gave up. Without it, sign-in is declined.
   */
  signIn?: () => string | undefined | Promise<string | undefined>;
  /** Sent with each request, so that the fulfilment can tell a trial from a real order. @default false */
  isInSandbox?: boolean;
}
