import { WebSDK } from './index';
import { defineChatElement, type ChatElement } from './sdk/chat-element';

export type { ChatElement };

declare global {
  interface HTMLElementTagNameMap {
    'switchboard-chat': ChatElement;
  }
}

defineChatElement(WebSDK);
