import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Entry } from '../../conversation/entry';
import { isFinished } from '../../conversation/streams';
import type { Message } from '../../model/message';
import { payloadToText } from '../../model/plain-text';
import { readPayload } from '../../model/read-payload';
import { createTimer } from '../../model/teardown';
import { useWidget, type WidgetContextValue } from '../context';
import { toPlainText } from '../rich-text/plain-text';
import { describeFailure } from './delivery-mark';
import { senderLabel } from './sender';

/** Long enough for the messages to be drawn first, and for a burst to count as one. */
const GATHER_TIME = 150;
/** Then the copy goes, so that someone reading the page does not meet the text twice. */
const LINGER_TIME = 7000;
/** Only the newest entries are watched: nobody could listen to a whole burst. */
const WATCHED = 12;

interface AnnouncerProps {
  /** Told of the replies that are announced for the first time. */
  onReplies(entries: Entry[]): void;
}

/** What has been noted of an entry. A stream ends, a form is replaced or a delivery fails well after it is added. */
interface Heard {
  message?: Message;
  delivery?: unknown;
  text?: string;
}

function replyText(entry: Entry, widget: WidgetContextValue): string | undefined {
  const message = entry.message.peek();
  if (entry.side === 'user' || !isFinished(message)) return undefined;
  const payload = readPayload(message.messagePayload);
  if (payload.type === 'raw' || payload.type === 'activity') return undefined;
  return `${senderLabel(entry, widget)}: ${toPlainText(payloadToText(payload)) || widget.t('utteranceGeneric')}`;
}

function announceIn(
  region: HTMLElement,
  widget: WidgetContextValue,
  { onReplies }: AnnouncerProps,
): () => void {
  const { entries } = widget.conversation.transcript;
  const gathering = createTimer();
  const lingering = createTimer();
  const heard = new WeakMap<Entry, Heard>();
  let isGathering = false;
  let knownCount = entries.peek().length;

  function say(text: string): void {
    region.append(Object.assign(document.createElement('p'), { textContent: text }));
    region.children[region.children.length - WATCHED - 1]?.remove();
    lingering.start(LINGER_TIME, () => region.replaceChildren());
  }

  /** Gives whether it is a new reply. */
  function review(entry: Entry): boolean {
    const before = heard.get(entry) ?? {};
    const message = entry.message.peek();
    const delivery = entry.delivery.peek();
    const text = message === before.message ? before.text : (replyText(entry, widget) ?? before.text);
    heard.set(entry, { message, delivery, text });
    if (text && text !== before.text) say(text);
    // A line about what the bot is doing is said once, whatever becomes of it.
    const activity = !before.message && readPayload(message.messagePayload);
    if (activity && activity.type === 'activity') say(activity.title);
    if (delivery !== before.delivery) {
      if (delivery?.state === 'failed') say(describeFailure(delivery.error, widget));
      if (delivery?.state === 'waiting') say(widget.t('messageWaiting'));
    }
    return Boolean(text && !before.text);
  }

  function speak(): void {
    const arrivals = entries.peek().length - knownCount;
    knownCount += arrivals;
    // Only the end of a burst is announced.
    if (arrivals > WATCHED) return gathering.start(GATHER_TIME, speak);
    isGathering = false;
    const news = entries
      .peek()
      .slice(-WATCHED)
      .filter(({ isRestored }) => !isRestored);
    const replies = news.filter(review);
    if (replies.length) onReplies(replies);
  }

  // What came while the chat was closed is there to be read, like history.
  for (const entry of entries.peek().slice(-WATCHED)) {
    const message = entry.message.peek();
    if (isFinished(message)) heard.set(entry, { message, delivery: entry.delivery.peek() });
  }

  const stop = effect(() => {
    for (const { message, delivery } of entries.value.slice(-WATCHED)) void [message.value, delivery.value];
    // What was erased must not linger here.
    if (!entries.value.length) region.replaceChildren();
    if (!isGathering) gathering.start(GATHER_TIME, speak);
    isGathering = true;
  });

  return () => {
    stop();
    gathering.stop();
    lingering.stop();
    region.replaceChildren();
  };
}

/** Tells screen readers of each new message once, as plain text. */
export function Announcer(props: AnnouncerProps): JSX.Element {
  const widget = useWidget();
  const { isOpen, isVisible } = widget.conversation.presence;
  const isSeen = isOpen.value && isVisible.value;
  const region = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => (isSeen && region.current ? announceIn(region.current, widget, props) : undefined),
    [isSeen],
  );
  return <div ref={region} class={widget.cx('announcer', 'screen-reader-only')} aria-live="polite" />;
}
