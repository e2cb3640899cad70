import type { TokenGenerator } from '../backends/oracle/settings';
import { parseJson, type JsonObject } from '../model/json';
import { EVENT } from './constants';
import { RULES, type Settings } from './settings';
import type { Chat, ChatClass } from './web-sdk';

/** `<switchboard-chat>`. It holds a connected chat while it is in the document, and raises its events as DOM events. */
export interface ChatElement extends HTMLElement {
  /** Wins over the attributes. Setting another object starts the chat anew. */
  settings: Settings | undefined;
  generateToken: TokenGenerator | undefined;
  /** The instance, from the microtask after the element enters the document. */
  readonly chat: Chat | undefined;
}

const TAG = 'switchboard-chat';

/** `channel-id="x"` is `channelId: 'x'`. A bare attribute is `true`, and one that holds an object or a list is read as JSON. */
function settingsOf({ attributes }: HTMLElement): JsonObject {
  const settings: JsonObject = {};
  for (const { name, value } of attributes) {
    const setting = Object.keys(RULES).find((known) => known.toLowerCase() === name.replaceAll('-', ''));
    if (setting) settings[setting] = (/^\s*[[{]/.test(value) && parseJson(value)) || value || true;
  }
  return settings;
}

/** Does nothing on a server, or where the element is defined already. */
export function defineChatElement(WebSDK: ChatClass): void {
  if (!('customElements' in globalThis) || customElements.get(TAG)) return;

  class SwitchboardChat extends HTMLElement implements ChatElement {
    declare generateToken: TokenGenerator | undefined;
    chat: Chat | undefined;
    #settings: Settings | undefined;
    #isStale = false;

    constructor() {
      super();
      // A value that was set before this class was defined hides the accessor.
      this.#settings = this.settings;
      Reflect.deleteProperty(this, 'settings');
    }

    get settings(): Settings | undefined {
      return this.#settings;
    }

    set settings(settings: Settings | undefined) {
      this.#isStale ||= settings !== this.#settings;
      this.#settings = settings;
      this.connectedCallback();
    }

    // Later, so that a framework can set every property first, and a move in the document keeps the chat.
    connectedCallback(): void {
      queueMicrotask(() => this.#update());
    }

    disconnectedCallback(): void {
      this.connectedCallback();
    }

    #update(): void {
      if (this.#isStale || !this.isConnected) {
        this.chat?.destroy();
        this.chat = undefined;
      }
      this.#isStale = false;
      if (this.chat || !this.isConnected) return;
      const chat = new WebSDK(
        { targetElement: this, ...settingsOf(this), ...this.#settings },
        this.generateToken,
      );
      for (const name of new Set(Object.values(EVENT))) {
        chat.on(name, (...[detail]) => this.dispatchEvent(new CustomEvent(name, { detail })));
      }
      this.chat = chat;
      void chat.connect();
    }
  }

  customElements.define(TAG, SwitchboardChat);
}
