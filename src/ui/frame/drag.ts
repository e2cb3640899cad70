import { createTeardown, type Teardown } from '../../model/teardown';

/** Called as a gesture starts. It gives the function that is then told how far the gesture has gone. */
export type Gesture = () => (deltaX: number, deltaY: number) => void;

/** A press that strays less than this is a click. */
const DRAG_THRESHOLD = 5;
/** A press that rests this long picks the handle up, for those who cannot drag. */
const LONG_PRESS = 1000;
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
    const release = ({ type, timeStamp }: Event): void => {
      press.run();
      if (hasDragged || type !== 'pointerup' || timeStamp - start.timeStamp < LONG_PRESS) return;
      hasDragged = true;
      carry(handle, ({ clientX, clientY }) => move(clientX - start.clientX, clientY - start.clientY), press);
    };
    for (const type of ['pointerup', 'pointercancel']) press.listen(window, type, release, { capture: true });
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

/** Follows the pointer until a click or a key puts the handle down. A veil keeps that click from the page. */
function carry(handle: HTMLElement, follow: (pointer: MouseEvent) => void, teardown: Teardown): void {
  const veil = document.createElement('div');
  veil.style.cssText =
    'all:initial;position:fixed;inset:0;z-index:9;background:#0002;cursor:move;pointer-events:auto';
  handle.after(veil);
  teardown.add(() => veil.remove());
  teardown.listen(veil, 'pointermove', follow);
  teardown.listen<PointerEvent>(veil, 'pointerdown', (placing) => {
    follow(placing);
    // Only now, as a finger's long press may itself end in a click on the veil.
    teardown.listen(veil, 'click', teardown.run);
  });
  teardown.listen(window, 'keydown', teardown.run, { capture: true });
}

/** Runs one step of a gesture for an arrow key. */
export function stepByArrow(event: KeyboardEvent, gesture: Gesture): void {
  const step = ARROWS[event.key];
  if (!step) return;
  event.preventDefault();
  gesture()(...step);
}
