// Runs before each widget. It knows no widget's markup, and looks into open shadow roots.

function findLast(test, parent = document.body) {
  for (let node = parent?.lastChild; node; node = node.previousSibling) {
    const found = findLast(test, node.shadowRoot ?? node) ?? (test(node) ? node : undefined);
    if (found) return found;
  }
}

function isOnScreen(element) {
  return element.getBoundingClientRect().width > 2 && !element.closest('[class*=screen-reader-only]');
}

window.probe = {
  longestTask: 0,
  find: (selector) => findLast((node) => node.matches?.(selector) && isOnScreen(node)),
  textBox: () => probe.find('textarea, [contenteditable=true]'),

  /** Forces no layout, so the widget is not charged for the search. */
  has: (text) =>
    Boolean(
      findLast(
        (node) =>
          node instanceof Text &&
          node.wholeText.includes(text) &&
          !node.parentElement.closest('[aria-live=polite] > p'),
      ),
    ),

  /** Feeds a widget that does not speak Oracle's protocol from the same socket. Gives the function that sends. */
  listen({ onMessage, onPiece, onEnd }) {
    const socket = new WebSocket(`ws://${location.host}/chat`);
    socket.onmessage = ({ data }) => {
      const { type, text, streamState } = JSON.parse(data).messagePayload;
      (type === 'text' ? onMessage : streamState === 'end' ? onEnd : onPiece)(text);
    };
    return (text) => socket.send(JSON.stringify({ messagePayload: { type: 'text', text } }));
  },
};

new PerformanceObserver((tasks) => {
  probe.longestTask = Math.max(probe.longestTask, ...tasks.getEntries().map(({ duration }) => duration));
}).observe({ type: 'longtask' });
