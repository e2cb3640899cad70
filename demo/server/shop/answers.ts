import { asNumber, asRecord, asText, isRecord, type JsonObject } from '../../../src/model/json';
import type { MessagePayload } from '../../../src/model/message';
import { brewing, guide, recipe, timer, video } from './brewing';
import { greeting, MENU, menu, rating, SHOP_POSITION, thanks, visit } from './front-desk';
import { giftCard, order, orders, parcels } from './orders';
import { addToBasket, browse, offer, product, starterKit } from './products';
import { subscription } from './subscription';
import { tasting } from './tasting';
import { LABELS, onward, quote, say, type Topic, type TopicName } from './topic';

/** Typed text goes to the first topic whose keywords match, so narrow topics come before wide ones. */
const TOPICS: Record<Exclude<TopicName, 'agent'> | 'greeting', Topic> = {
  greeting,
  giftCard,
  subscription,
  starterKit,
  offer,
  recipe,
  video,
  timer,
  guide,
  parcels,
  orders,
  tasting,
  brewing,
  rating,
  visit,
  browse,
  menu,
  order,
  product,
  addToBasket,
  thanks,
};

const TOPICS_BY_NAME = new Map<unknown, Topic>(Object.entries(TOPICS));
const EARTH_RADIUS_KM = 6371;

export function asksForAgent({ type, text, postback }: JsonObject): boolean {
  if (type !== 'text') return asRecord(postback).topic === 'agent';
  return /\b(agent|person|human|support)\b/i.test(asText(text) ?? '');
}

/** The labels of the topics that typing can reach. */
export function suggest(query: string): string[] {
  return Object.entries(LABELS)
    .filter(([name]) => name === 'agent' || TOPICS_BY_NAME.get(name)?.keywords)
    .map(([, label]) => label)
    .filter((label) => label.toLowerCase().includes(query.trim().toLowerCase()));
}

/** Pip's answer to one payload from the visitor. */
export function answer(payload: JsonObject, origin: string): MessagePayload[] {
  if (payload.type === 'attachment') return [acknowledgeFile(asRecord(payload.attachment))];
  if (payload.type === 'location') return [acknowledgePlace(asRecord(payload.location))];

  const values = asRecord(payload.postback);
  const text = asText(payload.text)?.toLowerCase() ?? '';
  const topic =
    TOPICS_BY_NAME.get(values.topic) ?? Object.values(TOPICS).find(({ keywords }) => keywords?.test(text));
  const fields = isRecord(payload.submittedFields) ? payload.submittedFields : undefined;
  return (
    topic?.answer({ origin, values, fields, isPartial: Boolean(payload.partialSubmitField) }) ?? [
      say('That one is beyond a small shop bot. Here is what I’m good at:', { globalActions: MENU }),
    ]
  );
}

function acknowledgeFile({ title }: JsonObject): MessagePayload {
  const name = quote(asText(title) ?? 'your file');
  return say(`Thanks, I’ve got ${name}. I’ll keep it with your orders.`, { globalActions: onward('orders') });
}

function acknowledgePlace(place: JsonObject): MessagePayload {
  const radians = (degrees: unknown): number => ((asNumber(degrees) ?? 0) * Math.PI) / 180;
  const [here, there] = [radians(SHOP_POSITION.latitude), radians(place.latitude)];
  const apart = radians(place.longitude) - radians(SHOP_POSITION.longitude);
  const cosine = Math.sin(here) * Math.sin(there) + Math.cos(here) * Math.cos(there) * Math.cos(apart);
  const distance = Math.round(EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(cosine, 1))));
  const advice = distance < 10 ? 'Come on over.' : 'Luckily, we deliver.';
  return say(`You are about **${distance} km** from our door. ${advice}`, {
    globalActions: onward('browse'),
  });
}
