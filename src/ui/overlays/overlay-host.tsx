import { Fragment, type VNode } from 'preact';
import { useWidget } from '../context';

/** Draws the open overlays. It stands directly in the widget, beside everything that they cover. */
export function OverlayHost(): VNode {
  const { overlays, rich } = useWidget();
  const parts = rich.parts.value;
  return (
    <>
      {parts &&
        overlays.stack.value.map((overlay) => (
          <Fragment key={overlay}>{overlay(() => overlays.close(overlay), parts)}</Fragment>
        ))}
    </>
  );
}
