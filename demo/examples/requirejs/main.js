window.requirejs.config({ paths: { WebSDK: '/dist/web-sdk' } });

window.requirejs(['WebSDK'], (WebSDK) => {
  const chat = new WebSDK({
    URI: location.host,
    channelId: 'shop',
    enableSecureConnection: false,
    initUserHiddenMessage: 'Hello',
    openChatOnLoad: true,
  });
  chat.connect();
});
