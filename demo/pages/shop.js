const chat = new window.WebSDK({
  URI: location.host,
  channelId: 'shop',
  enableSecureConnection: location.protocol === 'https:',
  openChatOnLoad: true,
  initUserHiddenMessage: 'Hello',
  enableAutocomplete: true,
  enableLongPolling: true,
  enableSendTypingStatus: true,
  globalActionsLayout: 'horizontal',
  formActionsLayout: 'horizontal',
  colors: { branding: '#2f5d50' },
  icons: { logo: '/logo.svg' },
  i18n: { en: { chatTitle: 'Early Hours', chatSubtitle: 'Ask Pip, our shop bot' } },
  delegate: { render: drawCoupon },
});

/** A raw message means nothing to the widget, so the page draws it. */
function drawCoupon({ msgId, messagePayload }) {
  if (messagePayload.type !== 'raw') return false;
  const coupon = document.createElement('p');
  coupon.className = 'coupon';
  coupon.textContent = messagePayload.payload.coupon;
  document.getElementById(msgId).append(coupon);
  return true;
}

chat.on('message:received', ({ messagePayload }) => {
  if (messagePayload.eventType === 'basket.added') {
    const count = document.getElementById('basket-count');
    count.textContent = Number(count.textContent) + 1;
  }
  if (messagePayload.command === 'showBanner') {
    document.getElementById('banner').textContent = messagePayload.properties.text;
  }
});

chat.on('navigate', ({ context }) => location.replace(`#${context}`));

// The widget itself tells the visitor when it cannot connect, and offers to try again.
chat.connect().catch(() => {});

// For trying the API in the browser's console.
window.Bots = chat;
