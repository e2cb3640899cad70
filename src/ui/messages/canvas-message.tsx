import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CANVAS_GREETING, type QueryStatus, type ToCanvas } from '../../model/canvas-protocol';
import { asRecord, copyJson } from '../../model/json';
import type { CanvasPayload } from '../../model/rich-payloads';
import { useEntry, useWidget } from '../context';
import { SandboxedFrame } from '../rich-text/sandboxed-frame';

const LONGEST_QUERY = 640;

/** A page that takes part in the conversation. It is reached only through a port that was handed to its origin. */
export function CanvasMessage({ payload: { url, state } }: { payload: CanvasPayload }): VNode {
  const { cx, conversation, voice } = useWidget();
  const entry = useEntry();
  const [port, setPort] = useState<MessagePort>();
  const post = (message: ToCanvas): void => port?.postMessage(message);

  function greet({ currentTarget }: { currentTarget: HTMLIFrameElement }): void {
    const { origin } = new URL(url, document.baseURI);
    // The sandbox takes the origin from a page of our own, so what it goes on to load cannot be told from it.
    const isOpaque = origin === location.origin;
    if (isOpaque && port) return;
    const { port1, port2 } = new MessageChannel();
    currentTarget.contentWindow?.postMessage(CANVAS_GREETING, isOpaque ? '*' : origin, [port2]);
    setPort(port1);
  }

  function isNewest(): boolean {
    const entries = conversation.transcript.entries.peek();
    return entry === entries.findLast(({ message }) => message.peek().messagePayload.type === 'canvas');
  }

  async function sendQuery(text: unknown): Promise<QueryStatus> {
    if (typeof text !== 'string' || !text.trim() || text.length > LONGEST_QUERY) return 'UNKNOWN';
    const { turn, stage, outbox } = conversation;
    if (turn.isTyping.peek() || stage.input.peek() === 'ended' || !isNewest()) return 'BLOCKED';
    // The page shows what the visitor did, so no bubble pushes it out of view.
    return outbox.send({ type: 'text', text }, { hidden: true }).then(
      (sent) => (sent ? 'READY' : 'BLOCKED'),
      () => 'UNKNOWN',
    );
  }

  useEffect(() => {
    if (!port) return undefined;
    const onMark = (name: string): void => post({ type: 'mark', name });
    voice.markListeners.add(onMark);
    port.onmessage = async ({ data }): Promise<void> => {
      const { type, id, text, state: canvasState } = asRecord(data);
      if (type === 'query') post({ type: 'result', id: id as number, status: await sendQuery(text) });
      else if (type === 'state' && isNewest())
        conversation.connection.backend.peek()?.setContext?.({ canvasState: copyJson(canvasState) });
    };
    return () => {
      voice.markListeners.delete(onMark);
      port.close();
    };
  }, [port]);

  useEffect(() => {
    if (state !== undefined) post({ type: 'update', state });
  }, [port, state]);

  return (
    <div class={cx('attachment')}>
      <SandboxedFrame src={url} class={cx('attachment-frame')} style={{ aspectRatio: 1 }} onLoad={greet} />
    </div>
  );
}
