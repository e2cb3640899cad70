import { asRecord, asText, type JsonObject } from '../../../src/model/json';
import type { Conversation } from './conversation';
import type { DialoxBot } from './service';

type Topic = (conversation: Conversation) => unknown;

const GOODS = [
  { title: 'Stoneware mug', subtitle: '€14', picture: 'mug' },
  { title: 'Gooseneck kettle', subtitle: '€59', picture: 'kettle' },
  { title: 'Hand grinder', subtitle: '€42', picture: 'grinder' },
];

const text = (message: string, rest?: JsonObject): JsonObject => ({
  type: 'text',
  payload: { message },
  ...rest,
});

const TOPICS: Record<string, Topic> = {
  Products: (chat) => {
    const elements = GOODS.map(({ picture, ...good }) => ({
      ...good,
      image_url: `${chat.origin}/products/${picture}.svg`,
      buttons: [{ type: 'event', title: 'Add to basket', event: 'add', payload: { title: good.title } }],
    }));
    chat.say({ type: 'template', payload: { template_type: 'gallery', elements } });
  },
  'Brew guide': (chat) => {
    chat.say({
      type: 'media',
      payload: { kind: 'video', url: `${chat.origin}/media/pour.webm`, caption: 'Pour in slow circles.' },
    });
    chat.say({ type: 'media', payload: { kind: 'file', url: `${chat.origin}/media/brew-guide.pdf` } });
    chat.say(menu('Anything else?'));
  },
  'Visit us': (chat) => {
    chat.say({ type: 'location', payload: { lat: 52.3731, lon: 4.8926 } });
    chat.say({
      type: 'contact',
      payload: { name: { formatted_name: 'The shop' }, emails: [{ email: 'shop@example.com' }] },
    });
    chat.say(menu('Anything else?'));
  },
  'Pick flavours': (chat) =>
    chat.ask('item_picker', {
      caption: 'What do you like?',
      mode: 'multiple',
      items: ['Chocolate', 'Berries', 'Citrus', 'Surprise me'],
      last_item: 'exclusive',
    }),
  'Book a tasting': (chat) =>
    chat.ask('date_picker', { caption: 'Which day?', constraints: ['only_future', 'workdays'] }),
  'Track an order': (chat) => chat.ask('numeric', { caption: 'Your order number', num_digits: 5 }),
  Newsletter: (chat) => {
    const properties = {
      name: { type: 'string', title: 'Name' },
      email: { type: 'string', title: 'Email', format: 'email' },
    };
    chat.ask('form', { caption: 'Sign up', schema: { required: ['email'], properties } });
  },
  'Talk to us': (chat) =>
    chat.say(
      text('Hello from the counter. How can I help?', { as: { first_name: 'Shop', last_name: 'team' } }),
    ),
  Goodbye: (chat) => chat.ask('closed', { description: 'Thanks for stopping by.' }),
};

function menu(message: string): JsonObject {
  const quick_replies = Object.keys(TOPICS).map((title) => ({ content_type: 'text', title }));
  return { type: 'text', payload: { message, quick_replies } };
}

/** A small coffee shop. A `pace` of 0 takes the pauses out. */
export function dialoxShopBot(pace = 1): DialoxBot {
  return {
    started(chat) {
      chat.say(text('Welcome to the **coffee shop**. [300ms]', { delay: 600 * pace }));
      chat.say(menu('What can I do for you?'));
    },
    heard(chat, { type, payload }) {
      const { text: said, type: kind, name, payload: detail } = asRecord(payload);
      const topic = Object.entries(TOPICS).find(
        ([title]) => title.toLowerCase() === asText(said)?.toLowerCase(),
      );
      if (topic) topic[1](chat);
      else if (name === 'add')
        chat.say(menu(`${asText(asRecord(detail).title)} is in your basket. Anything else?`));
      else if (type === 'user_attachment' || type === 'user_location') {
        chat.say({ type: 'reaction', payload: { action_id: chat.actions.at(-1)?.id, emoji: '👍' } });
        chat.say(menu('Thanks, I have it. Anything else?'));
      } else if (type === 'user_message') {
        chat.say(
          menu(
            kind && kind !== 'cancel'
              ? `Noted: ${asText(said)}. Anything else?`
              : 'Here is what I can help with.',
          ),
        );
      }
    },
  };
}
