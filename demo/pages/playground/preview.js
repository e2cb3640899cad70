import { byId } from './dom.js';

const STATUSES = ['Connecting', 'Connected', 'Closing', 'Not connected'];
const CONNECTING = 0;
const OPEN = 1;
const RETRYING = 'The server has not answered. Check its address, and that it allows this page’s origin.';

/** Holds the one live chat. `onCreate` is given each new instance before it connects. */
export function createPreview(onCreate) {
  let chat;
  let userId;
  let isGreeted = false;

  function showStatus(status) {
    byId('connection').textContent = STATUSES[status];
    byId('connection').classList.toggle('is-open', status === OPEN);
    if (status === OPEN) showProblem('');
  }

  /** Settings are read once, so a new look is a new instance. Stored history carries the conversation over. */
  function show(settings, { keepsConversation }) {
    chat?.off();
    if (!keepsConversation || !isGreeted) {
      chat?.clearConversationHistory();
      userId = `playground-${crypto.getRandomValues(new Uint32Array(1))}`;
      isGreeted = false;
    }
    chat?.destroy();
    if (settings.teaser) forgetTeaser();

    const focused = document.activeElement;
    const created = new window.WebSDK({
      ...settings,
      // On a phone an open floating chat fills the screen, and would hide the control that is in use.
      openChatOnLoad: Boolean(settings.openChatOnLoad) && matchMedia('(width > 480px)').matches,
      userId,
      enableLocalConversationHistory: true,
      storageType: 'sessionStorage',
      showPrevConvStatus: false,
    });
    focused?.focus({ preventScroll: true });
    // For trying the API in the browser's console.
    window.Bots = chat = created;

    showProblem('');
    let attempts = 0;
    showStatus(CONNECTING);
    chat.on('networkstatuschange', (status) => {
      showStatus(status);
      attempts = status === CONNECTING ? attempts + 1 : 0;
      // `connect()` rejects only after the last retry, which is half a minute away.
      if (attempts > 1) showProblem(RETRYING);
    });
    chat.on('message:received', () => (isGreeted = true));
    onCreate(chat);
    chat.connect().catch((error) => created === chat && showProblem(error.message));
  }

  return { show, open: () => chat.isChatOpened() || chat.openChat() };
}

/** A real site shows its teaser once in a tab. */
function forgetTeaser() {
  try {
    sessionStorage.removeItem('oda-chat-teaser-seen');
  } catch {
    // Storage is blocked, so nothing was remembered.
  }
}

export function showProblem(text) {
  byId('stage-problem').textContent = text;
}
