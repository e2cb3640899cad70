// The least that a chat can do: whole messages are parsed and sanitized, and a stream is left as raw text.

const log = document.createElement('div');
const box = document.createElement('textarea');
let answer;
let isScrollDue = false;

function show(content, bubble = log.appendChild(document.createElement('div'))) {
  bubble.append(content);
  if (!isScrollDue) {
    requestAnimationFrame(() => {
      isScrollDue = false;
      log.scrollTop = log.scrollHeight;
    });
  }
  isScrollDue = true;
  return bubble;
}

const send = probe.listen({
  onMessage: (text) => show(DOMPurify.sanitize(marked.parse(text), { RETURN_DOM_FRAGMENT: true })),
  onPiece: (text) => (answer = show(text, answer)),
  onEnd: () => (answer = undefined),
});

box.onkeydown = (event) => {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  show(box.value);
  send(box.value);
  box.value = '';
};
log.style.cssText = 'width: 375px; height: 560px; overflow: auto; font: 16px system-ui';
document.body.append(log, box);
