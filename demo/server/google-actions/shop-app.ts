import google, { type ActionsSdkConversation } from 'actions-on-google';
import { PRODUCTS, type Product } from '../shop/catalogue';
import type { Fulfilment } from './service';

type Conversation = ActionsSdkConversation<{ productId?: string; cups?: number }, { name?: string }>;

const MENU = [
  'Shop',
  'Prices',
  'Guides',
  'Listen',
  'Book a tasting',
  'Pick-up',
  'Remember me',
  'Sign in',
  'Pour a cup',
  'Bye',
];

function say(conv: Conversation, ...responses: Parameters<Conversation['ask']>): void {
  conv.ask(...responses, new google.Suggestions(MENU));
}

const imageOf = ({ id, name }: Product): google.Image =>
  new google.Image({ url: `/products/${id}.svg`, alt: name });
const chosen = (conv: Conversation): Product | undefined =>
  PRODUCTS.find(({ id }) => id === conv.data.productId);

function showCups(conv: Conversation, cups: number): void {
  conv.data.cups = cups;
  conv.ask(new google.HtmlResponse({ url: '/google-canvas.html', data: { cups } }));
}

/** The first topic whose pattern matches answers. */
const TOPICS: [RegExp, (conv: Conversation) => unknown][] = [
  [
    /shop/i,
    (conv) => {
      const items = PRODUCTS.map((product) => ({
        optionInfo: { key: product.id, synonyms: [product.id] },
        title: product.name,
        description: product.description,
        image: imageOf(product),
      }));
      conv.ask('Pick one, or type its name.', new google.Carousel({ items }));
    },
  ],
  [
    /price/i,
    (conv) => {
      const rows = PRODUCTS.map(({ name, price }) => [name, `€${price}`]);
      say(
        conv,
        'All prices include tax.',
        new google.Table({ columns: ['Item', { header: 'Price', align: 'TRAILING' }], rows }),
      );
    },
  ],
  [
    /guide/i,
    (conv) => {
      const items = PRODUCTS.slice(1, 3).map(
        (product) =>
          new google.BrowseCarouselItem({
            title: product.name,
            footer: 'PDF guide',
            url: '/media/brew-guide.pdf',
            image: imageOf(product),
          }),
      );
      say(conv, 'These open in a new tab.', new google.BrowseCarousel({ items }));
    },
  ],
  [
    /listen/i,
    (conv) =>
      say(
        conv,
        'This is our door.',
        new google.MediaObject({ name: 'The shop bell', url: '/media/chime.wav' }),
      ),
  ],
  [
    /tasting/i,
    (conv) => conv.ask(new google.DateTime({ prompts: { initial: 'When would you like to come?' } })),
  ],
  [
    /pick-?up/i,
    (conv) =>
      conv.ask(new google.Place({ prompt: 'Where should our bike meet you?', context: 'To meet you' })),
  ],
  [
    /remember/i,
    (conv) => conv.ask(new google.Permission({ context: 'To greet you next time', permissions: 'NAME' })),
  ],
  [/sign in/i, (conv) => conv.ask(new google.SignIn('To show your stamp card'))],
  [/^pour a cup/i, (conv) => showCups(conv.ask('Press the button to pour.'), 0)],
  [/^one more/i, (conv) => showCups(conv, (conv.data.cups ?? 0) + 1)],
  [/bye/i, (conv) => conv.close('See you in the morning.')],
];

function confirmOrder(conv: Conversation, city = ''): void {
  const { name = '', price = 0 } = chosen(conv) ?? {};
  const priceAttributes = [
    {
      type: 'TOTAL' as const,
      name: 'Total',
      amount: { currencyCode: 'EUR', amountInMicros: String(price * 1e6) },
    },
  ];
  const order = {
    merchantOrderId: 'EH-2041',
    transactionMerchant: { name: 'Early Hours' },
    contents: { lineItems: [{ name, priceAttributes }] },
    priceAttributes,
    purchase: { userVisibleStatusLabel: 'Confirmed' },
  };
  say(conv, `It goes to ${city} today.`, new google.OrderUpdate({ order }));
}

/** The demo's shop as an ordinary app on Google's library, which knows nothing of the widget. */
export function shopApp(): Fulfilment {
  const app = google.actionssdk<Conversation>();
  const on = (intent: string, handler: (conv: Conversation) => unknown): unknown =>
    app.intent(`actions.intent.${intent}`, (conv) => void handler(conv));

  on('MAIN', (conv) => {
    const { name } = conv.user.storage;
    say(
      conv,
      `<speak>${name ? `Welcome back, ${name.replace(/[<&]/g, '')}` : 'Welcome to Early Hours'}. <break time="300ms"/>What will it be?</speak>`,
    );
  });
  on('TEXT', (conv) => {
    const topic = TOPICS.find(([pattern]) => pattern.test(conv.input.raw))?.[1];
    return topic ? topic(conv) : say(conv, 'I know only coffee. Try one of these.');
  });
  on('OPTION', (conv) => {
    conv.data.productId = conv.arguments.get('OPTION');
    const product = chosen(conv);
    if (!product) return say(conv, 'We do not sell that.');
    const card = {
      title: product.name,
      text: `${product.description}  \n**€${product.price}**`,
      image: imageOf(product),
    };
    return conv.ask(
      'Good choice.',
      new google.BasicCard({ ...card, display: 'CROPPED' }),
      new google.Confirmation('Shall I order it?'),
    );
  });
  on('CONFIRMATION', (conv) =>
    conv.arguments.get('CONFIRMATION')
      ? conv.ask(new google.DeliveryAddress({ addressOptions: { reason: 'To send your parcel' } }))
      : say(conv, 'Nothing is ordered.'),
  );
  on('DELIVERY_ADDRESS', (conv) => {
    const address = conv.arguments.get('DELIVERY_ADDRESS_VALUE');
    if (address?.userDecision === 'ACCEPTED') confirmOrder(conv, address.location?.postalAddress?.locality);
    else say(conv, 'Without an address, nothing is ordered.');
  });
  on('DATETIME', (conv) => {
    const { date, time } = conv.arguments.get('DATETIME') ?? {};
    say(
      conv,
      `Booked for ${date?.day}/${date?.month}/${date?.year} at ${time?.hours}:${String(time?.minutes).padStart(2, '0')}.`,
    );
  });
  on('PLACE', (conv) => {
    const place = conv.arguments.get('PLACE');
    say(conv, place ? `See you at ${place.formattedAddress}.` : 'Then come by the shop.');
  });
  on('PERMISSION', (conv) => {
    conv.user.storage.name = conv.user.name.given;
    say(
      conv,
      conv.arguments.get('PERMISSION') ? `Thank you, ${conv.user.name.given}.` : 'You stay a stranger, then.',
    );
  });
  on('SIGN_IN', (conv) =>
    say(conv, conv.user.access.token ? 'You have seven stamps.' : 'You are not signed in.'),
  );
  on('MEDIA_STATUS', (conv) => say(conv, 'That was the bell.'));
  on('CANCEL', (conv) => conv.close('Goodbye.'));
  return app;
}
