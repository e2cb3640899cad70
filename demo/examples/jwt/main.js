const settings = {
  URI: location.host,
  clientAuthEnabled: true,
  enableSecureConnection: false,
  initUserHiddenMessage: 'Hello',
  openChatOnLoad: true,
};

async function generateToken() {
  const response = await fetch('/chat-token');
  if (!response.ok) throw new Error(`The token endpoint answered ${response.status}.`);
  return response.text();
}

new window.WebSDK(settings, generateToken).connect();
