import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useEntry, useWidget } from '../context';
import { handleLinkClick } from '../links/open-link';
import { createPainter, type Paint } from './painter';

export interface RichTextProps {
  /** Markdown and HTML, or HTML alone when `enableMarkdown` is off. */
  text: string;
  /** More is coming, so half-written syntax is held back. @default false */
  streaming?: boolean;
  /** For labels and titles: no paragraphs, lists or players. It cannot change later. @default false */
  inline?: boolean;
  class?: string;
  /** Called with `X` when the visitor presses a `<span class="embeddedAction" id="X">`. */
  onEmbeddedAction?: (id: string) => void;
}

/** A bot's text. */
export function RichText(props: RichTextProps): VNode {
  const { text, streaming = false, inline = false, onEmbeddedAction } = props;
  const widget = useWidget();
  const isRestored = useEntry()?.isRestored ?? false;
  const root = useRef<HTMLDivElement>(null);
  const paint = useRef<Paint>(null);

  useLayoutEffect(() => {
    paint.current ??= createPainter(root.current as HTMLElement, { widget, isRestored, inline });
    paint.current(text, streaming);
  }, [text, streaming]);

  function onClick(event: MouseEvent): void {
    const id = (event.target as Element).closest<HTMLElement>('button[data-action]')?.dataset.action;
    if (!id) handleLinkClick(widget, event);
    // The second click of a double click would send it again.
    else if (event.detail < 2) onEmbeddedAction?.(id);
  }

  const Root = (inline ? 'span' : 'div') as 'div';
  const classes = `${widget.cx('rich-text')} ${props.class ?? ''}`.trim();
  return <Root ref={root} class={classes} dir="auto" onClick={onClick} />;
}
