const chat = new window.WebSDK({
  URI: location.host,
  channelId: 'shop',
  enableSecureConnection: false,
  initUserHiddenMessage: 'Hello',
  enableHeadless: true,
});

function show(speaker, text) {
  const line = document.createElement('li');
  line.textContent = `${speaker}: ${text}`;
  document.getElementById('log').append(line);
}

chat.on('message:received', ({ messagePayload }) => {
  if (messagePayload.type === 'text') show('Bot', messagePayload.text);
});

document.querySelector('form').addEventListener('submit', async (event) => {
  event.preventDefault();
  const { text } = event.target.elements;
  await chat.sendMessage(text.value);
  show('You', text.value);
  text.value = '';
});

chat.connect();
