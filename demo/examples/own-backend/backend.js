/** A back end for an endpoint that takes `{ text }` and streams its answer as plain text. */
export function plainTextBackend(url) {
  let host, request;
  return {
    connect: (given) => void (host = given),
    disconnect: () => request?.abort(),
    stop: () => request?.abort(),
    async send({ messagePayload }) {
      if (!messagePayload?.text) return host.setTyping(false);
      const { signal } = (request = new AbortController());
      const streamId = String(Math.random());
      const show = (streamState, text) =>
        host.receive({ messagePayload: { type: 'textStream', streamId, streamState, text } });
      try {
        const body = JSON.stringify({ text: messagePayload.text });
        const headers = { 'Content-Type': 'application/json' };
        const response = await fetch(url, { method: 'POST', headers, body, signal });
        if (!response.ok) throw new Error(`The server answered ${response.status}.`);
        const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
        let answer = '';
        for (let piece; !(piece = await reader.read()).done; answer += piece.value) {
          show(answer ? 'running' : 'start', piece.value);
        }
        show('end', answer);
      } catch (error) {
        // Throwing marks the visitor's message and offers a retry. Stopping is no failure.
        if (!signal.aborted) throw error;
      }
    },
  };
}
