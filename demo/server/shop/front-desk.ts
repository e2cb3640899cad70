import { asNumber } from '../../../src/model/json';
import { goTo, onward, say, type Topic, type TopicName } from './topic';

const MAIN_TOPICS: TopicName[] = ['browse', 'orders', 'tasting', 'brewing', 'visit', 'rating', 'agent'];

export const MENU = MAIN_TOPICS.map((topic) => goTo(topic));
export const SHOP_POSITION = { latitude: 53.5445, longitude: 9.9512 };

export const menu: Topic = {
  keywords: /\b(menu|help|start|options)\b/,
  answer: () => [say('What can I do for you?', { globalActions: MENU })],
};

export const greeting: Topic = {
  keywords: /^\W*(hi|hello|hey|good (morning|afternoon|evening))\W*$/,
  answer: () => [
    say('Hello! I’m **Pip**, the Early Hours bot.'),
    say('I know our shelves, your orders and a fair bit about coffee. Where shall we start?', {
      globalActions: MENU,
    }),
  ],
};

export const visit: Topic = {
  keywords: /\b(visit|where|address|location|hours|open|call|phone)\b/,
  answer: ({ origin }) => [
    {
      type: 'location',
      location: { title: 'Early Hours, Quay 7', ...SHOP_POSITION, url: `${origin}/help.html#visit` },
    },
    say('We open at six, every day but Sunday.', {
      actions: [
        { type: 'location', label: 'How far am I?' },
        { type: 'call', label: 'Call the shop', phoneNumber: '+15550100' },
        { type: 'url', label: 'Opening hours', url: `${origin}/help.html#visit` },
      ],
      globalActions: onward('tasting'),
    }),
  ],
};

export const rating: Topic = {
  keywords: /\b(rate|rating|stars?|feedback)\b/,
  answer: () => [
    say('How am I doing?', {
      actions: [1, 2, 3, 4, 5].map((stars) => goTo('thanks', { stars }, String(stars))),
      channelExtensions: { displayType: 'stars' },
    }),
  ],
};

export const thanks: Topic = {
  answer({ values }) {
    const isPraise = (asNumber(values.stars) ?? 0) > 3;
    const text = isPraise ? 'Thank you! That beats a double espresso.' : 'Thank you. I’ll try to do better.';
    return [say(text, { globalActions: onward() })];
  },
};
