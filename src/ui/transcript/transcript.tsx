import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Entry } from '../../conversation/entry';
import { useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { PageSlot } from '../controls/page-slot';
import { Announcer } from './announcer';
import { focusOnReply } from './focus-on-reply';
import { createFrameTask } from './frame-task';
import { keepFocusIn } from './keep-focus';
import { MessageBlocks } from './message-blocks';
import { createFormatters, FormattersContext } from './timestamps';
import { createTranscriptView, type TranscriptView } from './transcript-view';
import { TypingIndicator } from './typing-indicator';

interface ViewProps {
  view: TranscriptView;
}

/** Scrolling draws more by itself. This is the way for screen readers, which need not scroll. */
function MoreButton({ view, direction }: ViewProps & { direction: 'earlier' | 'later' }): JSX.Element {
  const { cx, t, root } = useWidget();

  async function onClick(): Promise<void> {
    const page = root.getRootNode() as Document;
    const focused = page.activeElement;
    // By the time that this resumes, Preact has drawn the row.
    const element = (await view.extend(direction))?.element;
    // The visitor may have gone on to something else while a page was fetched.
    if (!element || ![focused, view.viewport.current].includes(page.activeElement)) return;
    element.tabIndex = -1;
    element.focus();
  }

  return (
    <button type="button" class={cx('transcript-link', 'transcript-more')} onClick={() => void onClick()}>
      {t(`${direction}Messages`)}
    </button>
  );
}

function Log({ view }: ViewProps): JSX.Element {
  const { cx, conversation } = useWidget();
  const drawn = view.drawn.value;
  useLayoutEffect(view.scroller.settle, [drawn]);
  return (
    // The announcer speaks for it: drawing old messages again is no news.
    <div class={cx('conversation-container')} role="log" aria-live="off">
      {(drawn.earlier || conversation.stage.hasEarlier.value) && (
        <MoreButton view={view} direction="earlier" />
      )}
      <MessageBlocks drawn={drawn} view={view} />
      {drawn.later ? <MoreButton view={view} direction="later" /> : <TypingIndicator />}
    </div>
  );
}

function NewestButton({ view }: ViewProps): JSX.Element {
  const { cx, t } = useWidget();

  return (
    <div class={cx('newest-wrapper')}>
      {!view.scroller.isFollowing.value && (
        <IconButton
          icon="chevronDown"
          label={t('newestMessage')}
          class={cx('newest')}
          onClick={view.goToNewest}
        />
      )}
    </div>
  );
}

/** The scrolling conversation, and the live region that speaks for it. */
export function Transcript(): JSX.Element {
  const widget = useWidget();
  const { cx, t, root, settings, conversation } = widget;
  const [view] = useState(() => createTranscriptView(widget));
  const [formatters] = useState(() => createFormatters(widget));
  const pane = useRef<HTMLDivElement>(null);

  useLayoutEffect(view.start, []);
  useLayoutEffect(() => keepFocusIn(view.viewport.current as HTMLElement), []);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(view.scroller.settle);
    for (const element of [view.viewport.current, pane.current]) if (element) observer.observe(element);
    root.addEventListener('input', view.onEdit, true);
    return () => {
      observer.disconnect();
      root.removeEventListener('input', view.onEdit, true);
    };
  }, []);

  /** The browser's own Home and End would stop at the ends of what is drawn. */
  function onKeyDown(event: KeyboardEvent): void {
    const go = { Home: view.goToFirst, End: view.goToNewest }[event.key];
    const isOurs = (event.target as Element).matches(
      `.${cx('conversation')}, .${cx('message')}, .${cx('transcript-more')}`,
    );
    if (!go || !isOurs) return;
    event.preventDefault();
    view.viewport.current?.focus({ preventScroll: true });
    go();
  }

  function onReplies(replies: Entry[]): void {
    const rows = replies.map(view.rows.of);
    const focus = (): void => void (view.scroller.isFollowing.peek() && focusOnReply(widget, rows));
    // One that came just now is drawn in the next frame.
    if (rows.every(({ element }) => element)) focus();
    else createFrameTask(focus).request();
  }

  return (
    <FormattersContext.Provider value={formatters}>
      <div
        ref={view.viewport}
        class={cx('conversation')}
        role="group"
        aria-label={t('conversation')}
        tabIndex={0}
        onScroll={view.onScroll}
        onKeyDown={onKeyDown}
      >
        <div
          ref={pane}
          class={cx(
            'conversation-pane',
            `begin-${settings.conversationBeginPosition}`,
            settings.icons.avatarBot && 'bot-icon',
            (conversation.people.userAvatar.value || settings.icons.avatarUser) && 'user-icon',
          )}
        >
          <PageSlot element={settings.embedTopScrollId} />
          <Log view={view} />
          <PageSlot element={settings.embedBottomScrollId} />
        </div>
        <NewestButton view={view} />
      </div>
      <Announcer onReplies={onReplies} />
    </FormattersContext.Provider>
  );
}
