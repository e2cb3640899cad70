const chat = new window.WebSDK({
  URI: location.host,
  channelId: 'shop',
  enableSecureConnection: false,
  initUserHiddenMessage: 'Hello',
  openChatOnLoad: true,
  delegate: { render: drawCards },
});

function drawCards({ msgId, messagePayload }) {
  if (messagePayload.type !== 'card') return false;
  const list = document.createElement('ul');
  list.className = 'own-cards';
  for (const { title } of messagePayload.cards) {
    list.appendChild(document.createElement('li')).textContent = title;
  }
  document.getElementById(msgId).append(list);
  return true;
}

chat.connect();
