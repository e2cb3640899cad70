import { createTeardown, type Teardown } from '../../model/teardown';

/** Called as a gesture starts. It gives the function that is then told how far the gesture has gone. */
export type Gesture = () => (deltaX: number, deltaY: number) => void;

/** A press that strays less than this is a click. */
const DRAG_THRESHOLD = 5;
const KEY_STEP = 16;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

/** Runs a gesture while a mouse, pen or finger drags the handle. Controls inside the handle keep working. */
export function onDrag(handle: HTMLElement, gesture: Gesture, teardown: Teardown): void {
  const press = createTeardown();
  let hasDragged = false;

  teardown.add(press.run);
  teardown.listen<PointerEvent>(handle, 'pointerdown', (start) => {
    const control = (start.target as Element).closest(
      'button, a, input, select, textarea, label, [role=menu]',
    );
    press.run();
    hasDragged = false;
    if (start.button || (control && control !== handle && handle.contains(control))) return;
    const move = gesture();
    // Capturing would take the click from the page's own element in the header.
    if (!(start.target as Element).closest('[class*=-slot]')) handle.setPointerCapture(start.pointerId);
    press.listen<PointerEvent>(window, 'pointermove', ({ pointerId, clientX, clientY }) => {
      if (pointerId !== start.pointerId) return;
      const [deltaX, deltaY] = [clientX - start.clientX, clientY - start.clientY];
      hasDragged ||= Math.hypot(deltaX, deltaY) > DRAG_THRESHOLD;
      if (hasDragged) move(deltaX, deltaY);
    });
    for (const type of ['pointerup', 'pointercancel'])
      press.listen(window, type, press.run, { capture: true });
  });
  // Letting go is no click. One from the keyboard has no `detail`.
  teardown.listen<MouseEvent>(
    handle,
    'click',
    (click) => hasDragged && click.detail && click.stopImmediatePropagation(),
    {
      capture: true,
    },
  );
}

/** Runs one step of a gesture for an arrow key. */
export function stepByArrow(event: KeyboardEvent, gesture: Gesture): void {
  const step = ARROWS[event.key];
  if (!step) return;
  event.preventDefault();
  gesture()(...step);
}
