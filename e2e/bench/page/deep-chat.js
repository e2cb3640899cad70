const chat = document.createElement('deep-chat');
/** Deep Chat's callbacks for the message that awaits its answer. */
let reply;

function finish() {
  reply.onClose();
  reply = undefined;
}

const send = probe.listen({
  onMessage: (text) =>
    reply ? reply.onResponse({ text }).then(finish) : chat.addMessage({ role: 'ai', text }),
  onPiece: (text) => reply.onResponse({ text }),
  onEnd: finish,
});

chat.connect = {
  // Its fastest way to stream.
  stream: { partialRender: true },
  handler({ messages }, callbacks) {
    reply = callbacks;
    reply.onOpen();
    send(messages.at(-1).text);
  },
};
chat.style.cssText = 'width: 375px; height: 620px';
document.body.append(chat);
