import { effect } from '@preact/signals-core';
import { createTeardown, type Teardown } from '../../model/teardown';
import type { Offsets } from '../setting-shapes';
import type { Widget } from '../widget';

/** The setting, the CSS property that judges its value, and the variable that takes it, if one does. */
const LOOK_PROPERTIES = [
  ['font', 'font'],
  ['fontFamily', 'font-family'],
  ['fontSize', 'font-size'],
  ['width', 'width', '--chat-width'],
  ['height', 'height', '--chat-height'],
  ['messagePadding', 'padding', '--chat-message-padding'],
  ['typingIconWidth', 'width', '--chat-typing-width'],
  ['typingIconHeight', 'height', '--chat-typing-height'],
] as const;

const OPPOSITE_SIDES = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** Gives a setting's value as CSS for a property, or warns. Pages write bare numbers and `!important`. */
function readCss({ warn }: Widget, setting: string, property: string, value: unknown): string | undefined {
  const css = String((value as string | undefined) ?? '')
    .replace(/!\s*important|;/gi, '')
    .trim()
    .replace(/^-?[\d.]+$/, '$&px');
  if (CSS.supports(property, css)) return css;
  if (css) warn(`"${setting}" must be a CSS value for "${property}". Ignoring "${css}".`);
  return undefined;
}

export function colorVariable(key: string): string {
  const name = key.replace('shareMenuText', 'popupButtonText');
  return `--color-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

/** Pins an element to the given sides, and frees it from the opposite ones. */
export function applyOffsets(
  widget: Widget,
  setting: 'position' | 'badgePosition',
  { style }: HTMLElement,
): void {
  const offsets: Offsets = widget.settings[setting] ?? {};
  for (const [side, opposite] of Object.entries(OPPOSITE_SIDES)) {
    const css = readCss(widget, setting, side, offsets[side as keyof Offsets]);
    if (!css) continue;
    style.setProperty(side, css);
    style[opposite] ||= 'auto';
    // The frame leaves this much room when it fits itself to the window.
    if (css !== 'auto') style.setProperty(`--chat-inset-${/^[tb]/.test(side) ? 'y' : 'x'}`, css);
  }
}

/** Keeps the wrapper's inline style in step with `look`. It may be the page's element, so all is put back. */
export function applyLook(widget: Widget, wrapper: HTMLElement, teardown: Teardown): void {
  const { style } = wrapper;
  const { embedded, zIndex, brandColor } = widget.settings;
  const applied = createTeardown();
  const lastGood: Record<string, string | undefined> = {};

  function set(setting: string, value: unknown, property: string, name = property): void {
    // A bad value from a setter leaves things as they were.
    const css = value ? (readCss(widget, setting, property, value) ?? lastGood[name]) : undefined;
    lastGood[name] = css;
    if (!css) return;
    const before = style.getPropertyValue(name);
    // The wrapper is only as large as its content, so a percentage is taken of the window.
    const unit = { width: 'vw', height: 'dvh' }[setting] ?? '%';
    style.setProperty(
      name,
      css.replaceAll('%', unit),
      /!\s*important/i.test(value as string) ? 'important' : '',
    );
    applied.add(() => style.setProperty(name, before));
  }

  if (!embedded) {
    applyOffsets(widget, 'position', wrapper);
    style.zIndex = zIndex?.toFixed() ?? '';
  }
  teardown.add(
    effect(() => {
      const look = widget.look.value;
      for (const [setting, property, name] of LOOK_PROPERTIES) set(setting, look[setting], property, name);
      set('brandColor', brandColor, 'color', '--color-branding');
      for (const [key, color] of Object.entries(look.colors)) {
        // Backgrounds may be gradients.
        set(`colors.${key}`, color, key.endsWith('Background') ? 'background' : 'color', colorVariable(key));
      }
      return applied.run;
    }),
  );
}
