import type { VNode } from 'preact';
import { useWidget } from '../context';
import { Link } from '../links/link';
import { findBareLinks, splitAtLinks } from './bare-links';

/** The visitor's own words, exactly as typed. Only bare addresses become links. */
export function LinkedText({ text }: { text: string }): VNode {
  const { cx } = useWidget();
  return (
    <span class={cx('linked-text')} dir="auto">
      {splitAtLinks(text, findBareLinks(text), (link) => (
        <Link href={link.href} dir="ltr">
          {link.text}
        </Link>
      ))}
    </span>
  );
}
