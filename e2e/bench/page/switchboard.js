const options = new URLSearchParams(location.search);

window.Bots = new WebSDK({
  URI: location.host,
  channelId: 'bench',
  userId: 'visitor',
  enableSecureConnection: false,
  openChatOnLoad: !options.has('closed'),
  enableLocalConversationHistory: options.has('history'),
});
Bots.connect();
