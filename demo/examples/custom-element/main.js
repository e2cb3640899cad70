const element = document.querySelector('switchboard-chat');

// A fixed address could be the attribute `uri`. Properties may be set before the SDK has loaded.
element.settings = { URI: location.host };

element.addEventListener('ready', () => {
  document.getElementById('status').textContent = 'Connected';
});
