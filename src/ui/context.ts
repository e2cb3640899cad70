import type { Signal } from '@preact/signals';
import { createContext, createRef, type RefObject } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { Entry } from '../conversation/entry';
import { COMPOSER_TEXTS } from '../i18n/english/composer';
import { FRAME_TEXTS } from '../i18n/english/frame';
import { LAUNCHER_TEXTS } from '../i18n/english/launcher';
import { MESSAGES_TEXTS } from '../i18n/english/messages';
import { TRANSCRIPT_TEXTS } from '../i18n/english/transcript';
import type { Translate } from '../i18n/texts';
import { createOverlays, type Overlays } from './overlays/overlays';
import type { OptionalParts } from './parts/optional';
import { createRichLoader, type RichLoader, type RichParts } from './parts/rich-loader';
import type { Shell } from './root/root';
import { prefixer, type ClassNames, type Widget } from './widget';

/** The panel's own. The parts that load apart from it bring theirs through `useTexts`. */
const UI_TEXTS = {
  ...COMPOSER_TEXTS,
  ...FRAME_TEXTS,
  ...LAUNCHER_TEXTS,
  ...MESSAGES_TEXTS,
  ...TRANSCRIPT_TEXTS,
};

export type UiTextKey = keyof typeof UI_TEXTS;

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
  const rich = createRichLoader(widget, shell);
  const t = widget.texts.using(UI_TEXTS);
  // A failure of voice is such a message, and may come before the interface does.
  const notice = widget.voice.problem;

  return {
    ...widget,
    root: shell.wrapper,
    cx: prefixer(widget.settings.name),
    t,
    rich,
    optional,
    overlays: createOverlays(rich, notice, () => t('loadFailure')),
    notice,
    input: createRef(),
  };
}

export const WidgetContext = createContext<WidgetContextValue | undefined>(undefined);

export function useWidget(): WidgetContextValue {
  return useContext(WidgetContext) as WidgetContextValue;
}

export function useTexts<Key extends string>(english: Record<Key, string>): Translate<Key> {
  return useWidget().texts.using(english);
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
