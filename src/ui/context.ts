import { signal, type Signal } from '@preact/signals';
import { createContext, createRef, type ComponentChild, type RefObject } from 'preact';
import { useContext } from 'preact/hooks';
import type { Entry } from '../conversation/entry';
import { COMPOSER_TEXTS } from '../i18n/english/composer';
import { EXTRAS_TEXTS } from '../i18n/english/extras';
import { FORMS_TEXTS } from '../i18n/english/forms';
import { FRAME_TEXTS } from '../i18n/english/frame';
import { LAUNCHER_TEXTS } from '../i18n/english/launcher';
import { MESSAGES_TEXTS } from '../i18n/english/messages';
import { OVERLAYS_TEXTS } from '../i18n/english/overlays';
import { TRANSCRIPT_TEXTS } from '../i18n/english/transcript';
import { VOICE_CONTROL_TEXTS } from '../i18n/english/voice';
import type { Translate } from '../i18n/texts';
import { prefixer, type ClassNames, type Widget } from './widget';

const UI_TEXTS = {
  ...COMPOSER_TEXTS,
  ...EXTRAS_TEXTS,
  ...FORMS_TEXTS,
  ...FRAME_TEXTS,
  ...LAUNCHER_TEXTS,
  ...MESSAGES_TEXTS,
  ...OVERLAYS_TEXTS,
  ...TRANSCRIPT_TEXTS,
  ...VOICE_CONTROL_TEXTS,
};

export type UiTextKey = keyof typeof UI_TEXTS;

/** Draws a dialog or the like over the conversation, until it calls `close`. */
export type Overlay = (close: () => void) => ComponentChild;

export interface Overlays {
  /** The topmost comes last. */
  readonly stack: Signal<readonly Overlay[]>;
  open(overlay: Overlay): void;
  close(overlay: Overlay): void;
}

/** The widget, and what its components share with one another. */
export interface WidgetContextValue extends Widget {
  /** The `.oda-chat-wrapper` element. */
  readonly root: HTMLElement;
  readonly cx: ClassNames;
  readonly t: Translate<UiTextKey>;
  readonly overlays: Overlays;
  /** A short, dismissible message above the text box, such as a refused permission. */
  readonly notice: Signal<string | undefined>;
  /** The text box. */
  readonly input: RefObject<HTMLTextAreaElement | null>;
}

export function createWidgetContext(widget: Widget, root: HTMLElement): WidgetContextValue {
  const stack = signal<readonly Overlay[]>([]);
  return {
    ...widget,
    root,
    cx: prefixer(widget.settings.name),
    t: widget.texts.using(UI_TEXTS),
    overlays: {
      stack,
      open: (overlay) => void (stack.value = [...stack.peek(), overlay]),
      close: (overlay) => void (stack.value = stack.peek().filter((other) => other !== overlay)),
    },
    // A failure of voice is such a message, and may come before the interface does.
    notice: widget.voice.problem,
    input: createRef(),
  };
}

export const WidgetContext = createContext<WidgetContextValue | undefined>(undefined);

export function useWidget(): WidgetContextValue {
  return useContext(WidgetContext) as WidgetContextValue;
}

/** The transcript entry that is being drawn. An overlay opened from a message provides it again. */
export const EntryContext = createContext<Entry | undefined>(undefined);

export function useEntry(): Entry | undefined {
  return useContext(EntryContext);
}
