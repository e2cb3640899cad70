import type { PostbackAction } from '../../../src/model/actions';
import type { TextField } from '../../../src/model/fields';
import type { JsonObject } from '../../../src/model/json';
import type { MessagePayload } from '../../../src/model/message';
import type { PayloadBase, TextPayload } from '../../../src/model/payloads';

/** What the visitor asked with. None of it is checked yet. */
export interface Question {
  /** Where the shop's pictures and pages are. */
  origin: string;
  /** The postback of the button that was pressed. */
  values: JsonObject;
  /** The fields of a submitted form. */
  fields?: JsonObject;
  /** Set when a form submitted itself because one field changed. */
  isPartial?: boolean;
}

/** One thing that the bot can talk about. */
export interface Topic {
  /** Typed text that leads here. */
  keywords?: RegExp;
  answer(question: Question): MessagePayload[];
}

/** The label of the button that leads to each topic. */
export const LABELS = {
  menu: 'Main menu',
  browse: 'Browse the shop',
  starterKit: 'Starter kit',
  product: 'Details',
  addToBasket: 'Add to basket',
  offer: 'Today’s offer',
  orders: 'My orders',
  order: 'Show order',
  parcels: 'Track parcels',
  giftCard: 'Check a gift card',
  tasting: 'Book a tasting',
  subscription: 'Coffee subscription',
  brewing: 'Brewing help',
  recipe: 'Write me a recipe',
  video: 'Watch the pour',
  timer: 'Hear the timer',
  guide: 'Get the guide',
  visit: 'Visit us',
  rating: 'Rate this chat',
  thanks: 'Send',
  agent: 'Talk to a person',
} as const;

export type TopicName = keyof typeof LABELS;

export function goTo(
  topic: TopicName,
  values: JsonObject = {},
  label: string = LABELS[topic],
): PostbackAction {
  return { type: 'postback', label, postback: { topic, ...values } };
}

/** Where to go from here. It always ends with the way back. */
export function onward(...topics: TopicName[]): PostbackAction[] {
  return [...topics, 'menu' as const].map((topic) => goTo(topic));
}

export function say(text: string, extras: PayloadBase = {}): TextPayload {
  return { type: 'text', text, ...extras };
}

export function fact(label: string, value: string): TextField {
  return { displayType: 'text', label, value };
}

/** Bot text is Markdown and HTML, so what a visitor wrote must be made inert before it is quoted. */
export function quote(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

export const REPLACE_MESSAGE = { replaceMessage: true };
