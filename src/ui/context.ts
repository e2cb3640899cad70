import { signal, type Signal } from '@preact/signals';
import { createContext, createRef, type ComponentChild, type RefObject } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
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
import type { OptionalParts } from './parts/optional';
import { createRichLoader, type RichLoader, type RichParts } from './parts/rich-loader';
import type { Shell } from './root/root';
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
export type Overlay = (close: () => void, parts: RichParts) => ComponentChild;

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
  readonly rich: RichLoader;
  /** There from the start, if a setting asks for any of them. */
  readonly optional: OptionalParts | undefined;
  /** A short, dismissible message above the text box, such as a refused permission. */
  readonly notice: Signal<string | undefined>;
  /** The text box. */
  readonly input: RefObject<HTMLTextAreaElement | null>;
}

export function createWidgetContext(
  widget: Widget,
  shell: Shell,
  optional?: OptionalParts,
): WidgetContextValue {
  const stack = signal<readonly Overlay[]>([]);
  const rich = createRichLoader(widget, shell);
  const t = widget.texts.using(UI_TEXTS);
  // A failure of voice is such a message, and may come before the interface does.
  const notice = widget.voice.problem;
  let awaited: Overlay | undefined;

  async function open(overlay: Overlay): Promise<void> {
    // Of several presses while the parts are on their way, the last counts.
    awaited = overlay;
    if (rich.hasFailed.peek()) notice.value = undefined;
    if (!rich.parts.peek() && !(await rich.load())) notice.value = t('loadFailure');
    else if (awaited === overlay) stack.value = [...stack.peek(), overlay];
  }

  return {
    ...widget,
    root: shell.wrapper,
    cx: prefixer(widget.settings.name),
    t,
    rich,
    optional,
    overlays: {
      stack,
      open: (overlay) => void open(overlay),
      close: (overlay) => void (stack.value = stack.peek().filter((other) => other !== overlay)),
    },
    notice,
    input: createRef(),
  };
}

export const WidgetContext = createContext<WidgetContextValue | undefined>(undefined);

export function useWidget(): WidgetContextValue {
  return useContext(WidgetContext) as WidgetContextValue;
}

/** Fetches the rich parts if they are needed, and gives them once they are here. */
export function useRichParts(isNeeded: boolean): RichParts | undefined {
  const { rich } = useWidget();
  useLayoutEffect(() => void (isNeeded && rich.load()), [isNeeded]);
  return isNeeded ? rich.parts.value : undefined;
}

/** The transcript entry that is being drawn. An overlay opened from a message provides it again. */
export const EntryContext = createContext<Entry | undefined>(undefined);

export function useEntry(): Entry | undefined {
  return useContext(EntryContext);
}
