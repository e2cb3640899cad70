import { useLayoutEffect } from 'preact/hooks';
import { isFinished } from '../../conversation/streams';
import { randomId } from '../../model/ids';
import { asText } from '../../model/json';
import type { Message } from '../../model/message';
import { useWidget } from '../context';
import type { Row } from './rows';

/** Puts the placeholder where `document.getElementById` finds it, and gives the function that removes it. */
function place(placeholder: HTMLElement, parent: HTMLElement, holderClass: string): () => void {
  const root = parent.getRootNode();
  const isShadowed = root instanceof ShadowRoot;
  const holder = document.createElement(isShadowed ? 'slot' : 'div');
  holder.className = holderClass;
  parent.prepend(holder);
  if (isShadowed) holder.setAttribute('name', (placeholder.slot = randomId()));
  (isShadowed ? root.host : holder).append(placeholder);
  return () => {
    holder.remove();
    placeholder.remove();
  };
}

/**
 * Offers a message to the page's `render` delegate, once, when it is whole.
 * Gives whether the widget is to draw it.
 */
export function usePageRendering(row: Row, message: Message, isWhole: boolean): boolean {
  const { cx, conversation } = useWidget();
  const { delegates } = conversation;
  const { entry, verdict } = row;
  const msgId = asText(message.msgId);
  // A form that the visitor has filled in is a new version of the same message.
  const identity = isWhole && isFinished(message) && (msgId || message);

  useLayoutEffect(() => {
    const offered = verdict.peek()?.message;
    const wasOffered = offered && (asText(offered.msgId) || offered) === identity;
    if (!identity || wasOffered || !row.element) return;
    if (!delegates.has('render')) return void (verdict.value = { message });
    const placeholder = document.createElement('div');
    placeholder.id = msgId || `message-${entry.id}`;
    const remove = place(placeholder, row.element, cx('slot'));
    const isTaken = delegates.render({ ...message, msgId: placeholder.id });
    if (!isTaken) remove();
    verdict.value = { message, placeholder: isTaken ? placeholder : undefined };
    return remove;
  }, [identity]);

  // Without a delegate there is no verdict to wait for, and so no second render.
  if (!identity || !(delegates.has('render') || verdict.peek()?.placeholder)) return true;
  return verdict.value ? !verdict.value.placeholder : message.messagePayload.type === 'textStream';
}
