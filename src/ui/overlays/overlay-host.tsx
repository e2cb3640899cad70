import { Fragment, type VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useWidget } from '../context';

/** Draws the open overlays. It stands directly in the widget, beside everything that they cover. */
export function OverlayHost(): VNode {
  const { overlays, rich, conversation } = useWidget();
  const parts = rich.parts.value;
  // What one conversation has opened is not left there for the next.
  useLayoutEffect(
    () => () => void (overlays.stack.value = []),
    [conversation.userId.value, conversation.isOver.value],
  );
  return (
    <>
      {parts &&
        overlays.stack.value.map((overlay) => (
          <Fragment key={overlay}>{overlay(() => overlays.close(overlay), parts)}</Fragment>
        ))}
    </>
  );
}
