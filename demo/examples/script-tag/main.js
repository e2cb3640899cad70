const chat = new window.WebSDK({
  URI: location.host,
  channelId: 'shop',
  enableSecureConnection: false,
  initUserHiddenMessage: 'Hello',
});

chat.on('widget:opened', () => chat.connect());
