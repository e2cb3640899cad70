import type { Teardown } from '../../model/teardown';
import type { WidgetContextValue } from '../context';
import type { Widget } from '../widget';
import { onDrag, stepByArrow, type Gesture } from './drag';

const SMALLEST_WIDTH = 300;
const SMALLEST_HEIGHT = 320;

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** The window, less its scroll bar. */
function screenSize(): [width: number, height: number] {
  return [document.documentElement.clientWidth, window.innerHeight];
}

/** Shifts an element from where the layout puts it to this place, or the nearest one that is on screen. */
function moveTo(element: HTMLElement, left: number, top: number): void {
  const box = element.getBoundingClientRect();
  // A hidden element has no place, and a full-screen one has only one.
  if (!box.width || getComputedStyle(element).position === 'fixed') return;
  const [width, height] = screenSize();
  const shift = (name: string, distance: number): void =>
    element.style.setProperty(
      name,
      `${(parseFloat(element.style.getPropertyValue(name)) || 0) + distance}px`,
    );
  shift('--chat-shift-x', clamp(left, 0, width - box.width) - box.left);
  shift('--chat-shift-y', clamp(top, 0, height - box.height) - box.top);
}

export function moving(element: HTMLElement): Gesture {
  return () => {
    const { left, top } = element.getBoundingClientRect();
    return (deltaX, deltaY) => moveTo(element, left + deltaX, top + deltaY);
  };
}

/** `edges` holds the compass points of the sides that follow the gesture. The others stay where they are. */
export function resizing({ look }: Widget, frame: HTMLElement, edges: string): Gesture {
  return () => {
    const box = frame.getBoundingClientRect();
    const [screenWidth, screenHeight] = screenSize();
    const leastWidth = Math.min(SMALLEST_WIDTH, box.width);
    const leastHeight = Math.min(SMALLEST_HEIGHT, box.height);
    return (deltaX, deltaY) => {
      let { left, top, right, bottom } = box;
      if (edges.includes('w')) left = clamp(left + deltaX, 0, right - leastWidth);
      if (edges.includes('e')) right = clamp(right + deltaX, left + leastWidth, screenWidth);
      if (edges.includes('n')) top = clamp(top + deltaY, 0, bottom - leastHeight);
      if (edges.includes('s')) bottom = clamp(bottom + deltaY, top + leastHeight, screenHeight);
      look.value = { ...look.peek(), width: `${right - left}px`, height: `${bottom - top}px` };
      // The style sheet may allow less than was asked for.
      const { width, height } = frame.getBoundingClientRect();
      moveTo(frame, edges.includes('w') ? right - width : left, edges.includes('n') ? bottom - height : top);
    };
  };
}

/** Brings a moved element back when the window shrinks, when it grows itself, and when it is shown again. */
export function keepOnScreen({ conversation, look }: Widget, element: HTMLElement, teardown: Teardown): void {
  const { isOpen, isVisible } = conversation.presence;
  const settle = (): void =>
    void (element.style.getPropertyValue('--chat-shift-x') && moving(element)()(0, 0));
  teardown.listen(window, 'resize', settle);
  for (const source of [isOpen, isVisible, look])
    teardown.add(source.subscribe(() => queueMicrotask(settle)));
}

export function makeLauncherDraggable(
  widget: WidgetContextValue,
  launcher: HTMLElement,
  teardown: Teardown,
): void {
  launcher.classList.add(widget.cx('draggable'));
  onDrag(launcher, moving(launcher), teardown);
  teardown.listen<KeyboardEvent>(launcher, 'keydown', (event) => stepByArrow(event, moving(launcher)));
  keepOnScreen(widget, launcher, teardown);
}
