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
  return document.getElementById('log').appendChild(line);
}

function toButton({ label, postback }) {
  const button = document.createElement('button');
  button.textContent = label;
  button.addEventListener('click', async () => {
    await chat.sendMessage({ type: 'postback', text: label, postback });
    show('You', label);
  });
  return button;
}

chat.on('message:received', ({ messagePayload }) => {
  const { type, text = `(a ${type} message)`, globalActions = [] } = messagePayload;
  const choices = document.createElement('p');
  choices.append(...globalActions.filter(({ postback }) => postback).map(toButton));
  show('Bot', text).append(choices);
});

document.querySelector('form').addEventListener('submit', async (event) => {
  event.preventDefault();
  const { text } = event.target.elements;
  await chat.sendMessage(text.value);
  show('You', text.value);
  text.value = '';
});

chat.connect();
