import { address, choice, text } from './parts.js';

const RECIPE = `### One good cup
1. Grind **15 g** of beans, like coarse sand.
2. Pour *250 g* of water in slow circles.

> Three minutes is about right.

\`\`\`js
const ratio = 250 / 15;
\`\`\``;

const piece = (streamState, words) => ({ type: 'textStream', streamId: 'answer', streamState, text: words });

function drawCoupon({ msgId, messagePayload }) {
  const coupon = messagePayload.payload?.coupon;
  if (coupon) document.getElementById(msgId).append(`Your coupon: ${coupon}`);
  return Boolean(coupon);
}

export const CONVERSATION = [
  { name: 'Markdown', payloads: [text(RECIPE)] },
  {
    name: 'Actions',
    payloads: [
      {
        ...text('What shall we do next?'),
        actions: [
          { ...choice('Order again'), style: 'primary' },
          { type: 'url', label: 'Open the help page', url: address('help.html') },
          { type: 'webview', label: 'Read it here', url: address('help.html') },
          { type: 'popup', label: 'Show a tip', popupContent: text('Rinse the filter first.') },
          { type: 'call', label: 'Call the shop', phoneNumber: '+15550100' },
          { type: 'location', label: 'Send my position' },
          { type: 'share', label: 'Tell a friend' },
        ],
        globalActions: [choice('Help'), choice('Start over')],
      },
    ],
  },
  {
    name: 'Streamed answer',
    payloads: [
      piece('start', 'Light roasts '),
      piece('running', 'like hotter water'),
      {
        ...piece('end', 'Light roasts like hotter water: try **96 °C**.'),
        llmGenerated: true,
        sources: { items: [{ title: 'Brew guide', url: address('media/brew-guide.pdf') }] },
      },
    ],
  },
  {
    name: 'Rating',
    payloads: [
      {
        ...text('How was your coffee?'),
        actions: ['1', '2', '3', '4', '5'].map(choice),
        channelExtensions: { displayType: 'stars' },
      },
    ],
  },
  {
    name: 'Activity',
    payloads: [
      { type: 'activity', title: 'Looked up your order', details: 'Order **1042** left on Monday.' },
      { type: 'activity', title: 'Asked the courier', status: 'failed' },
      { type: 'activity', title: 'Trying the depot', status: 'running' },
    ],
  },
  {
    name: 'Postback',
    payloads: [{ type: 'postback', text: 'The usual, then.', postback: { order: 'usual' } }],
  },
  { name: 'Error', payloads: [{ type: 'error', errorMessage: 'The gift card service did not answer.' }] },
  {
    name: 'Drawn by the page',
    payloads: [{ type: 'raw', payload: { coupon: 'HERON15' } }],
    settings: { delegate: { render: drawCoupon } },
  },
  { name: 'Unknown type', payloads: [{ type: 'hologram', actions: [choice('Its actions still work')] }] },
];
