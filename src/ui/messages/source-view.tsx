import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Source } from '../../model/rich-payloads';
import { useWidget } from '../context';
import { Link } from '../links/link';
import { findPassage } from '../rich-text/find-passage';
import { RichText } from '../rich-text/rich-text';

/** A citation. While it is pointed at or focused, the words of the answer that rest on it are marked. */
export function SourceView({ source: { title, text, url, supports = [] } }: { source: Source }): VNode {
  const { cx } = useWidget();
  // A highlight leaves the answer's markup alone. An older browser has none, and marks nothing.
  const highlights = CSS.highlights as HighlightRegistry | undefined;
  const unmark = (): void => void highlights?.delete(cx('cited'));

  function mark({ currentTarget }: { currentTarget: Element }): void {
    const answer = currentTarget.closest(`.${cx('message-wrapper')}`);
    const ranges = supports.flatMap((passage) => (answer && findPassage(answer, passage)) ?? []);
    highlights?.set(cx('cited'), new Highlight(...ranges));
  }

  useEffect(() => unmark, []);

  return (
    // A finger leaves as it lifts, but the mouse events of a tap last until the next one.
    <div dir="auto" onMouseEnter={mark} onMouseLeave={unmark} onFocusIn={mark} onFocusOut={unmark}>
      <Link class={cx('message-source', url && 'attachment-link')} href={url}>
        {title ?? url}
      </Link>
      {text && <RichText text={text} />}
    </div>
  );
}
