import { defineWebSDK, type Chat, type ChatClass } from './sdk/web-sdk';

export { ChatError } from './model/errors';
export type * from './types';

/** The conversation without an interface, for a page that draws its own. */
export const WebSDK: ChatClass = defineWebSDK();
export type WebSDK = Chat;
export default WebSDK;
