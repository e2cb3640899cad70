import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { EXTRAS_TEXTS } from '../../i18n/english/extras';
import { createTeardown } from '../../model/teardown';
import { useTexts, useWidget } from '../context';
import { onDrag, stepByArrow, type Gesture } from './drag';
import { keepOnScreen, moving, resizing } from './placement';

/** The corners come last, so that they lie on top. */
const EDGES = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'];

/** What moves and resizes the frame: the header and edges for a pointer, and two grips for the keyboard. */
export function Handles({ frame }: { frame: HTMLElement }): JSX.Element {
  const widget = useWidget();
  const { cx, settings } = widget;
  const t = useTexts(EXTRAS_TEXTS);

  useLayoutEffect(() => {
    const teardown = createTeardown();
    for (const handle of frame.querySelectorAll<HTMLElement>(':scope > [data-edges]')) {
      onDrag(handle, resizing(widget, frame, handle.dataset.edges ?? ''), teardown);
    }
    if (settings.enableDraggableWidget)
      onDrag(frame.firstElementChild as HTMLElement, moving(frame), teardown);
    if (settings.enableDraggableWidget || settings.enableResizableWidget)
      keepOnScreen(widget, frame, teardown);
    return teardown.run;
  }, []);

  const grip = (kind: 'move' | 'resize', gesture: Gesture): JSX.Element => (
    <button
      type="button"
      class={cx('grip', `grip-${kind}`)}
      aria-label={t(`${kind}Widget`)}
      onKeyDown={(event) => stepByArrow(event, gesture)}
    />
  );

  return (
    <>
      {settings.enableDraggableWidget && grip('move', moving(frame))}
      {settings.enableResizableWidget && grip('resize', resizing(widget, frame, 'nw'))}
      {settings.enableResizableWidget &&
        EDGES.map((edges) => <div key={edges} class={cx('resize-handle')} data-edges={edges} />)}
    </>
  );
}
