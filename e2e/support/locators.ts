import type { Locator, Page } from '@playwright/test';

/** The widget's parts, by the class names and ids that pages written for Oracle's SDK rely on. */
export class Locators {
  readonly wrapper: Locator;
  readonly widget: Locator;
  readonly launcher: Locator;
  readonly badge: Locator;
  readonly header: Locator;
  readonly title: Locator;
  readonly connectionStatus: Locator;
  readonly conversation: Locator;
  readonly messages: Locator;
  readonly botMessages: Locator;
  readonly userMessages: Locator;
  readonly lastMessage: Locator;
  readonly typingCue: Locator;
  readonly footer: Locator;
  readonly input: Locator;
  readonly sendButton: Locator;
  readonly shareButton: Locator;
  readonly suggestions: Locator;

  constructor(readonly page: Page) {
    this.wrapper = this.part('wrapper');
    this.widget = this.part('widget');
    this.launcher = this.part('button');
    this.badge = this.part('notification-badge');
    this.header = this.part('header').first();
    this.title = page.locator('#oda-chat-title');
    this.connectionStatus = this.part('connection-status');
    this.conversation = this.part('conversation');
    this.botMessages = this.part('response-message');
    this.userMessages = this.part('user-message');
    this.messages = this.botMessages.or(this.userMessages);
    this.lastMessage = this.messages.last();
    this.typingCue = this.part('typing-cue-wrapper');
    this.footer = this.part('footer');
    this.input = this.part('user-input');
    this.sendButton = this.part('button-send');
    this.shareButton = page.locator('#oda-chat-share-button');
    this.suggestions = page.locator('#oda-chat-suggestions-list > li');
  }

  /** `part('card-title')` finds `.oda-chat-card-title`. */
  part(name: string): Locator {
    return this.page.locator(`.oda-chat-${name}`);
  }

  /** A button of the widget, by its whole accessible name. */
  button(name: string | RegExp): Locator {
    return this.wrapper.getByRole('button', { name, exact: true });
  }
}
