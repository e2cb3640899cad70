import { effect, type ReadonlySignal } from '@preact/signals-core';
import { LAUNCHER_TEXTS } from '../../i18n/english/launcher';
import type { Teardown } from '../../model/teardown';
import { safeUrl } from '../../model/url';
import { applyOffsets } from '../root/look';
import type { PanelState } from '../root/root';
import { prefixer, type Widget } from '../widget';
import { GLYPH_ATTRIBUTES, isMarkup, LAUNCH_GLYPH } from './launch-glyph';

const MOST_UNREAD_SHOWN = 99;

/** The button that opens the chat. It stays, marked busy, until the panel has come. */
export function createLauncher(
  widget: Widget,
  state: ReadonlySignal<PanelState>,
  loadPanel: () => void,
  teardown: Teardown,
): HTMLButtonElement {
  const { presence } = widget.conversation;
  const cx = prefixer(widget.settings.name);
  const t = widget.texts.using(LAUNCHER_TEXTS);
  const button = document.createElement('button');
  const badge = document.createElement('span');
  const problem = document.createElement('span');
  const icon = createIcon(String(widget.settings.icons.launch ?? ''));

  button.type = 'button';
  button.className = cx('button');
  button.dataset.hotkey = 'launch';
  icon.classList.add(cx('button-icon'));
  badge.className = cx('notification-badge');
  problem.className = cx('load-failure');
  problem.setAttribute('role', 'alert');
  applyOffsets(widget, 'badgePosition', badge);
  button.append(icon);

  for (const type of ['pointerenter', 'focus']) teardown.listen(button, type, loadPanel, { once: true });
  teardown.listen(button, 'click', () => {
    loadPanel();
    if (!presence.isOpen.peek()) presence.open();
  });
  teardown.add(
    effect(() => {
      const unread = presence.unreadCount.value;
      const isWanted = presence.isOpen.value;
      badge.textContent = unread > MOST_UNREAD_SHOWN ? `${MOST_UNREAD_SHOWN}+` : String(unread);
      button.title = t('chatButtonTitle') || t('chatTitle') || LAUNCHER_TEXTS.chatTitle;
      button.setAttribute(
        'aria-label',
        unread ? t('unreadMessages', button.title, badge.textContent) : button.title,
      );
      button.setAttribute('aria-busy', String(isWanted && state.value === 'loading'));
      problem.textContent = t('loadFailure');
      if (unread) button.append(badge);
      else badge.remove();
      if (isWanted && state.value === 'failed') button.before(problem);
      else problem.remove();
    }),
  );
  return button;
}

/** Markup has to be cleaned first, so the panel puts it in. */
function createIcon(source: string): Element {
  if (isMarkup(source)) return document.createElement('span');
  const src = safeUrl(source, 'media');
  if (src) return Object.assign(new Image(), { src, alt: '', draggable: false });
  const svg = createSvgElement('svg', { ...GLYPH_ATTRIBUTES, 'aria-hidden': 'true' });
  svg.append(createSvgElement('path', { d: LAUNCH_GLYPH }));
  return svg;
}

function createSvgElement(tag: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}
