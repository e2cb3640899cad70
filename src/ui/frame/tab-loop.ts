import type { Teardown } from '../../model/teardown';

/**
 * Keeps Tab inside the frame while it fills the screen, as what lies beneath cannot be seen. The style sheet
 * decides when that is, by showing the two stops that stand on either side of the frame.
 */
export function loopTab(frame: HTMLElement, className: string, teardown: Teardown): void {
  for (const side of ['before', 'after'] as const) {
    const stop = Object.assign(document.createElement('span'), { className, tabIndex: 0 });
    frame[side](stop);
    teardown.listen<FocusEvent>(stop, 'focus', ({ relatedTarget }) => {
      const inside = [frame, ...drawnElements(frame)];
      // Focus that leaves an `iframe` has no `relatedTarget`.
      const isLeaving = !relatedTarget || inside.includes(relatedTarget as HTMLElement);
      const controls = inside.filter((element) => element.tabIndex >= 0);
      if (isLeaving === (side === 'before')) controls.reverse();
      // One that is hidden, disabled or inert refuses the focus.
      for (const control of controls) if (stop.matches(':focus')) control.focus();
    });
  }
}

/** In document order, with the page's own elements where their slots show them. */
function drawnElements(parent: Element): HTMLElement[] {
  const children = parent instanceof HTMLSlotElement ? parent.assignedElements() : [...parent.children];
  return children.flatMap((child) => [child as HTMLElement, ...drawnElements(child)]);
}
