import { effect } from '@preact/signals';
import { render } from 'preact';
import { LAUNCHER_TEXTS } from '../../i18n/english/launcher';
import { createWidgetContext, WidgetContext } from '../context';
import { isMarkup } from '../launcher/launch-glyph';
import type { OptionalParts } from '../parts/optional';
import { purifier } from '../parts/purifier-loader';
import type { Shell } from '../root/root';
import type { Widget } from '../widget';
import { checkLook } from './check-look';
import { manageFocus } from './focus';
import { Frame } from './frame';
import { PANEL_CSS } from './styles';
import { loopTab } from './tab-loop';
import { followVisualViewport } from './visual-viewport';

/** Draws all that the launcher's own chunk leaves out. */
export function mountPanel(widget: Widget, shell: Shell, optional?: OptionalParts): void {
  const { settings } = widget;
  const { stage, launcher, teardown } = shell;
  const context = createWidgetContext(widget, shell, optional);
  const frame = document.createElement('div');

  checkLook(widget);
  shell.addStyles(PANEL_CSS + (optional?.css ?? ''));
  frame.className = context.cx('widget');
  frame.tabIndex = -1;
  frame.setAttribute('role', 'region');
  // A page that shows only its logo empties the title.
  teardown.add(
    effect(() => frame.setAttribute('aria-label', context.t('chatTitle') || LAUNCHER_TEXTS.chatTitle)),
  );
  stage.prepend(frame);
  render(
    <WidgetContext.Provider value={context}>
      <Frame element={frame} />
    </WidgetContext.Provider>,
    frame,
  );
  teardown.add(() => render(null, frame));

  optional?.listenForHotkeys(widget, shell);
  if (settings.shadowDom) optional?.shieldTyping(shell);
  if (settings.embedded) return;

  manageFocus(context, shell, frame);
  loopTab(frame, context.cx('tab-stop'), teardown);
  followVisualViewport(widget, frame, teardown);
  if (settings.enableDraggableButton) optional?.makeLauncherDraggable(context, launcher, teardown);
  const launchIcon = String(settings.icons.launch);
  const svg = isMarkup(launchIcon) && purifier.peek()?.svgFromMarkup(launchIcon);
  if (svg) launcher.firstElementChild?.append(svg);
}
