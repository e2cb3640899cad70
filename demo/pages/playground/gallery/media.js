import { address, choice, picture, text } from './parts.js';

const card = (name, title, description) => ({
  title,
  description,
  imageUrl: address(`products/${name}.svg`),
  actions: [choice('Add to basket')],
});

const CARDS = [
  card('beans', 'Sunrise blend', 'Cocoa and red plum, roasted on Mondays.'),
  card('dripper', 'Harbour dripper', 'A ceramic cone with a jug for two.'),
  card('kettle', 'Heron kettle', 'A long neck for a slow, even pour.'),
];

const media = (type, file, title) => ({
  type: 'attachment',
  attachment: { type, url: address(`media/${file}`), title },
});

const cells = (...payloads) => ({ cells: payloads.map((payload) => ({ items: [payload] })) });

export const MEDIA = [
  { name: 'Carousel', payloads: [{ type: 'card', layout: 'horizontal', cards: CARDS }] },
  { name: 'Card', payloads: [{ type: 'card', layout: 'vertical', cards: CARDS.slice(1, 2) }] },
  { name: 'Image', payloads: [picture('mug', 'Terracotta mug')] },
  { name: 'Video', payloads: [media('video', 'pour.webm', 'The pour')] },
  { name: 'Audio', payloads: [media('audio', 'chime.wav', 'The timer')] },
  { name: 'File', payloads: [media('file', 'brew-guide.pdf', 'Brew guide.pdf')] },
  {
    name: 'Location',
    payloads: [
      { type: 'location', location: { title: 'Early Hours', latitude: 53.5436, longitude: 9.9661 } },
    ],
  },
  {
    name: 'Group',
    payloads: [
      {
        type: 'group',
        items: [text('**New this week**'), picture('grinder', 'Pocket grinder'), text('€72')],
      },
    ],
  },
  {
    name: 'Grid',
    payloads: [
      {
        type: 'grid',
        columns: ['1', '2'],
        rows: [
          cells(text('**Filter**'), text('15 g, three minutes')),
          cells(text('**Espresso**'), text('18 g, 28 seconds')),
          cells(text('**Cold brew**'), text('80 g, overnight')),
        ],
      },
    ],
  },
  {
    name: 'Embedded page',
    payloads: [{ type: 'embed', url: address('help.html'), title: 'Delivery and returns', height: 280 }],
  },
  { name: 'Canvas', payloads: [{ type: 'canvas', url: address('google-canvas.html'), state: { cups: 2 } }] },
];
