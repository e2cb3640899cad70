const chat = new window.WebSDK({
  URI: location.host,
  channelId: 'shop',
  enableSecureConnection: false,
  initUserHiddenMessage: 'Hello',
  embedded: true,
  targetElement: 'chat',
});

chat.connect();
