import { BACKENDS } from './backends.js';

const asked = new URLSearchParams(location.search).get('backend');
const chosen = Object.hasOwn(BACKENDS, asked) ? asked : 'oracle';

for (const [name, { label }] of Object.entries(BACKENDS)) {
  const link = Object.assign(document.createElement('a'), {
    className: 'backend',
    href: `?backend=${name}`,
    textContent: label,
  });
  if (name === chosen) link.ariaCurrent = 'page';
  document.getElementById('backends').append(link);
}

document.getElementById('note').textContent = BACKENDS[chosen].note ?? '';

const chat = new window.WebSDK({
  // On a phone the open chat would hide the whole shop.
  openChatOnLoad: matchMedia('(width > 480px)').matches,
  height: 748,
  enableHeaderActionCollapse: false,
  enableSpeech: true,
  enableBotAudioResponse: true,
  ttsService: 'platform',
  globalActionsLayout: 'horizontal',
  formActionsLayout: 'horizontal',
  colors: { branding: '#2f5d50' },
  icons: { logo: '/logo.svg' },
  i18n: { en: { chatTitle: 'Early Hours', chatSubtitle: 'Ask Pip, our shop bot' } },
  delegate: { render: drawCoupon },
  ...BACKENDS[chosen].settings,
});

/** A raw message means nothing to the widget, so the page draws it. */
function drawCoupon({ msgId, messagePayload }) {
  if (!messagePayload.payload?.coupon) return false;
  const coupon = document.createElement('p');
  coupon.className = 'coupon';
  coupon.textContent = messagePayload.payload.coupon;
  document.getElementById(msgId).append(coupon);
  return true;
}

function addToBasket() {
  const count = document.getElementById('basket-count');
  count.textContent = Number(count.textContent) + 1;
}

chat.on('custom', ({ customAction }) => {
  if (customAction === 'basket.added') addToBasket();
});

chat.on('message:received', ({ messagePayload }) => {
  if (messagePayload.eventType === 'basket.added') addToBasket();
  if (messagePayload.command === 'showBanner') {
    document.getElementById('banner').textContent = messagePayload.properties.text;
  }
});

chat.on('navigate', ({ context }) => location.replace(`#${context}`));

// The widget itself tells the visitor when it cannot connect, and offers to try again.
chat.connect().catch(() => {});

// For trying the API in the browser's console.
window.Bots = chat;
