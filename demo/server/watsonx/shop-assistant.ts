import { variablesOf } from '../../../src/backends/watsonx/context';
import { asText, type JsonObject } from '../../../src/model/json';
import { quote } from '../shop/topic';
import type { Answer, Assistant, Turn } from './assistant';
import { choices, image, options, text } from './items';
import { carousel, ORDER_TABLE, starterKit } from './shelves';

const MENU = [
  'Browse the shop',
  'Starter kit',
  'My orders',
  'Book a tasting',
  'Brewing help',
  'Search the help pages',
  'Visit us',
  'Today’s offer',
  'Talk to a person',
  'Goodbye',
];
const BACK = options('', ['Main menu']);

const say = (...generic: JsonObject[]): Answer => ({ output: { generic } });

/** The next empty input goes to `step`, where it would otherwise be greeted. */
const thenGoTo = (step: string | null): JsonObject => ({
  skills: { 'main skill': { user_defined: { step } } },
});

function generatedAnswer(origin: string): JsonObject {
  return {
    response_type: 'conversational_search',
    text: 'Use **15 g** of coffee to **250 g** of water, pour in slow circles, and let it drain by three minutes.',
    citations_title: 'Where this comes from',
    citations: [
      {
        title: 'One good cup',
        text: 'Pour in slow circles up to 250 g.',
        search_result_index: 0,
        ranges: [{ start: 26, end: 66 }],
      },
    ],
    search_results: [{ url: `${origin}/media/brew-guide.pdf` }],
  };
}

function searchResults(origin: string): JsonObject {
  const result = (title: string, body: string): JsonObject => ({
    title,
    body,
    url: `${origin}/help.html#${title.toLowerCase()}`,
  });
  return {
    response_type: 'search',
    header: 'This is what I found:',
    primary_results: [result('Returns', 'Send anything but beans back within 30 days.')],
    additional_results: [result('Delivery', 'Parcels take two or three days.')],
  };
}

/** The first pattern that matches the visitor's words answers. */
const TOPICS: [RegExp, (turn: Turn) => Answer][] = [
  [
    /^\d{4}-\d\d-\d\d$/,
    () => say(options('At what time?', ['8:00', '10:00', '12:00', '14:00', '16:00'], 'dropdown')),
  ],
  [/^\d\d?:\d\d$/, ({ input }) => say(text(`Booked for **${asText(input.text)}**. See you then!`), BACK)],
  [
    /order the kit/,
    () => ({
      ...say(text('Checking the shelves…'), { response_type: 'pause', time: 1200, typing: true }),
      context: { ...thenGoTo('(ordered)'), global: { system: { skip_user_input: true } } },
    }),
  ],
  [/\(ordered\)/, () => say(text('All three are in stock, and now on their way.'), BACK)],
  [/kit|starter|grid/, ({ origin }) => say(starterKit(origin), BACK)],
  [/browse|shop|carousel/, ({ origin }) => say(carousel(origin), BACK)],
  [/order|table/, () => say(ORDER_TABLE, BACK)],
  [/book|tasting|date/, () => say(text('Which day suits you?'), { response_type: 'date' })],
  [
    /pictures|video|audio/,
    ({ origin }) =>
      say(
        { ...image(`${origin}/products/dripper.svg`, 'A blue dripper on a glass jug'), title: 'The set-up' },
        { response_type: 'video', source: `${origin}/media/pour.webm`, title: 'The pour' },
        { response_type: 'audio', source: `${origin}/media/chime.wav`, title: 'The timer' },
        BACK,
      ),
  ],
  [
    /brew|recipe/,
    ({ origin }) => say(generatedAnswer(origin), options('', ['Show me pictures', 'Main menu'])),
  ],
  [/search|return/, ({ origin }) => say(searchResults(origin), BACK)],
  [
    /visit|hours/,
    ({ origin }) => ({
      output: {
        generic: [
          {
            response_type: 'iframe',
            source: `${origin}/help.html#visit`,
            title: 'Opening hours',
            description: 'Quay 7, behind the green door.',
          },
        ],
        actions: [{ type: 'client', name: 'localTime', result_variable: 'local_time' }],
      },
      context: thenGoTo('(clock)'),
    }),
  ],
  [
    /\(clock\)/,
    ({ context }) =>
      say(
        text(
          `Your clock says ${quote(asText(variablesOf(context).local_time) ?? 'nothing')}. We open at six.`,
        ),
        BACK,
      ),
  ],
  [
    /offer|coupon/,
    ({ origin }) =>
      say(
        { response_type: 'user_defined', user_defined: { coupon: 'HERON15' } },
        {
          ...text('The code is spelled H, E, R, O, N, one, five.'),
          channels: [{ channel: 'voice_telephony' }],
        },
        {
          response_type: 'channel_transfer',
          message_to_user: 'Pip can take it from here, on the main chat.',
          transfer_info: { target: { chat: { url: `${origin}/` } } },
        },
        BACK,
      ),
  ],
  [
    /person|agent|human/,
    () =>
      say({
        response_type: 'connect_to_agent',
        message_to_human_agent: 'The visitor asked for a person.',
        agent_available: { message: 'Someone is free. One moment.' },
        agent_unavailable: { message: 'Everyone is at the roaster. Please try later.' },
      }),
  ],
  [/bye/, () => say(text('Goodbye, and enjoy your coffee.'), { response_type: 'end_session' })],
  [/menu|help/, () => say(options('What can I do for you?', MENU))],
  [
    /^(hi|hello|hey)?\W*$/,
    () => say(text('Hello! I’m **Pip**, speaking watsonx today.'), options('Where shall we start?', MENU)),
  ],
];

/** The shop, in watsonx's response types. */
export const shopAssistant: Assistant = (turn) => {
  const words = (asText(turn.input.text) || asText(variablesOf(turn.context).step) || '').toLowerCase();
  const [, topic] = TOPICS.find(([pattern]) => pattern.test(words)) ?? [];
  const suggestions = choices(['Browse the shop', 'Brewing help', 'Main menu']);
  const answer = topic?.(turn) ?? say({ response_type: 'suggestion', title: 'Did you mean:', suggestions });
  return { context: thenGoTo(null), ...answer };
};
