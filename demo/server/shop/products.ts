import type { Card } from '../../../src/model/payloads';
import { formatPrice, pictureOf, PRODUCTS, type Product } from './catalogue';
import { goTo, onward, say, type Topic } from './topic';

function cardOf(product: Product, origin: string): Card {
  const { id, name, description, price } = product;
  return {
    title: `${name} · ${formatPrice(price)}`,
    description,
    imageUrl: pictureOf(product, origin),
    actions: [{ ...goTo('addToBasket', { id }), style: 'primary' }, goTo('product', { id })],
  };
}

const find = (id: unknown): Product | undefined => PRODUCTS.find((product) => product.id === id);
const NOT_FOUND = [say('I can’t find that on our shelves.', { globalActions: onward('browse') })];

export const browse: Topic = {
  keywords: /\b(browse|shop|buy|products?|cards?|carousel|beans|kettle|dripper|grinder|mug)\b/,
  answer: ({ origin }) => [
    {
      type: 'card',
      layout: 'horizontal',
      headerText: 'We sell five things, and use them all every day.',
      cards: PRODUCTS.map((product) => cardOf(product, origin)),
      globalActions: onward('starterKit', 'subscription', 'offer'),
    },
  ],
};

export const starterKit: Topic = {
  keywords: /\b(starter|kit|beginner)\b/,
  answer: ({ origin }) => [
    {
      type: 'card',
      layout: 'vertical',
      headerText: 'Start with these two. The rest can wait.',
      cards: PRODUCTS.slice(0, 2).map((product) => cardOf(product, origin)),
      globalActions: onward('brewing'),
    },
  ],
};

export const product: Topic = {
  answer({ values, origin }) {
    const found = find(values.id);
    if (!found) return NOT_FOUND;
    const { id, name, description, price } = found;
    return [
      { type: 'attachment', attachment: { type: 'image', url: pictureOf(found, origin), title: name } },
      say(`**${name}**, ${formatPrice(price)}. ${description}`, {
        actions: [
          { ...goTo('addToBasket', { id }), style: 'primary' },
          { type: 'client', actionType: 'navigate', label: 'Show it on the page', context: id },
          { type: 'share', label: 'Tell a friend' },
        ],
        globalActions: onward('browse'),
      }),
    ];
  },
};

export const addToBasket: Topic = {
  answer({ values }) {
    const found = find(values.id);
    if (!found) return NOT_FOUND;
    return [
      { type: 'outboundEvent', eventType: 'basket.added', eventVersion: '1.0', eventData: { id: found.id } },
      say(`Good choice. The **${found.name}** is in your basket.`, { globalActions: onward('browse') }),
    ];
  },
};

/** Three messages here are for the page, not the visitor: see `demo/pages/shop.js`. */
export const offer: Topic = {
  keywords: /\b(offers?|discount|coupon|sale|command|raw|events?)\b/,
  answer: () => [
    { type: 'command', command: 'showBanner', properties: { text: 'Today only: 15% off the Heron kettle' } },
    { type: 'executeApplicationActionCommand', actionType: 'navigate', context: 'kettle' },
    { type: 'raw', payload: { coupon: 'HERON15' } },
    say(
      'The kettle is 15% off until midnight. <span class="embeddedAction" id="kettle">Find it on the page</span>.',
      {
        embeddedActions: [{ type: 'client', id: 'kettle', actionType: 'navigate', context: 'kettle' }],
        globalActions: onward('browse'),
      },
    ),
  ],
};
