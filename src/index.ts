import { defineWebSDK, type Chat, type ChatClass } from './sdk/web-sdk';
import { mountInterface } from './ui/mount';

export { ChatError } from './model/errors';
export type * from './types';

/** The chat widget. Only its launcher loads with the page; the rest comes on first use. */
export const WebSDK: ChatClass = defineWebSDK((widget) =>
  mountInterface(
    widget,
    () => import('./ui/frame/panel'),
    () => import('./ui/parts/optional'),
  ),
);
export type WebSDK = Chat;
export default WebSDK;
