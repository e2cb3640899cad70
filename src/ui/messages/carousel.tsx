import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';

/** Scroll positions are fractional on zoomed pages. */
const EDGE_SLACK = 4;

/** A row that scrolls and snaps to its children, with buttons for those who cannot swipe. */
export function Carousel({ children }: { children: ComponentChildren }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const track = useRef<HTMLDivElement>(null);
  const [isAtStart, setAtStart] = useState(true);
  const [isAtEnd, setAtEnd] = useState(false);

  function measure(): void {
    if (!track.current) return;
    const { scrollLeft, scrollWidth, clientWidth } = track.current;
    // Right-to-left rows scroll to negative positions.
    const position = Math.abs(scrollLeft);
    setAtStart(position < EDGE_SLACK);
    setAtEnd(position > scrollWidth - clientWidth - EDGE_SLACK);
  }

  function move(steps: number): void {
    const row = track.current;
    const [first, second] = (row?.children ?? []) as Iterable<HTMLElement>;
    // The distance between neighbours has the sign of the writing direction.
    if (first && second) row?.scrollBy({ left: steps * (second.offsetLeft - first.offsetLeft) });
  }

  /** A browser leaves a focused control where it is as long as a sliver of it shows. */
  function reveal({ target }: FocusEvent): void {
    const control = target as Element;
    if (control.matches(':focus-visible')) control.scrollIntoView({ block: 'nearest', inline: 'center' });
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (track.current) observer.observe(track.current);
    return () => observer.disconnect();
  }, [children]);

  const button = (name: string, label: string, steps: number, isDisabled: boolean): VNode => (
    <div class={cx(`card-nav ${name}-wrapper`)}>
      <button
        type="button"
        class={cx('card-nav-button round', name)}
        title={label}
        aria-label={label}
        aria-disabled={isDisabled || undefined}
        onClick={() => move(steps)}
      >
        <Icon name={steps < 0 ? 'chevronLeft' : 'chevronRight'} />
      </button>
    </div>
  );

  return (
    <div class={cx('card-message-content')}>
      <div
        ref={track}
        class={cx('card-message-cards carousel')}
        tabIndex={0}
        onScroll={measure}
        onFocusIn={reveal}
      >
        {children}
      </div>
      {!(isAtStart && isAtEnd) && (
        <>
          {button('previous', t('cardNavPrevious'), -1, isAtStart)}
          {button('next', t('cardNavNext'), 1, isAtEnd)}
        </>
      )}
    </div>
  );
}
