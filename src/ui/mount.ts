import { effect, signal, untracked } from '@preact/signals-core';
import launcherCss from '../../styles/launcher.css?inline';
import themesCss from '../../styles/themes.css?inline';
import { createTeardown, type Teardown } from '../model/teardown';
import { createLauncher } from './launcher/launcher';
import { loadPurifier, purifier } from './parts/purifier-loader';
import { wantsOptionalParts, wantsPanelAtOnce, wantsPurifier } from './parts/wanted';
import { applyLook } from './root/look';
import { createRoot, type PanelState, type Shell } from './root/root';
import { keepInTarget, type Mount } from './root/target';
import { prefixer, type Widget } from './widget';

type PanelModule = typeof import('./parts/optional');
type PanelSource = PanelModule | (() => Promise<PanelModule>);

/**
 * Draws the launcher now, and gives the function that removes every trace of the interface.
 * The panel is given without and with the optional parts. As a module it is drawn at once; as a
 * loader, when it is first wanted.
 */
export function mountInterface(widget: Widget, basic: PanelSource, full: PanelSource): () => void {
  const source = wantsOptionalParts(widget.settings) ? full : basic;
  const teardown = createTeardown();
  const mount: Mount = (parent, lifetime) => mountIn(parent, widget, source, lifetime);
  const mountInBody = (): unknown => mount(document.body, teardown);
  if (widget.settings.embedded) keepInTarget(widget, mount, teardown);
  else if (document.body as HTMLElement | null) mountInBody();
  else teardown.listen(document, 'DOMContentLoaded', mountInBody);
  return teardown.run;
}

function mountIn(parent: HTMLElement, widget: Widget, source: PanelSource, teardown: Teardown): void {
  const { settings, conversation, texts } = widget;
  const { presence } = conversation;
  const cx = prefixer(settings.name);
  const state = signal<PanelState>('absent');
  const root = createRoot(parent, settings, teardown);
  const launcher = createLauncher(widget, state, load, teardown);
  const shell: Shell = { ...root, launcher, state, teardown };
  const { wrapper, stage } = root;

  function load(): void {
    if (state.peek() !== 'absent' && state.peek() !== 'failed') return;
    state.value = 'loading';
    if (typeof source !== 'function') return show(source);
    Promise.all([source(), wantsPurifier(widget) && loadPurifier()]).then(([panel]) => show(panel), fail);
  }

  function show(panel: PanelModule): void {
    if (state.peek() === 'destroyed') return;
    panel.mountPanel(widget, shell);
    state.value = 'ready';
  }

  function fail(): void {
    if (state.peek() === 'destroyed') return;
    widget.warn('The chat panel did not load. Check that the files beside the script are served too.');
    state.value = 'failed';
  }

  root.addStyles(themesCss + launcherCss);
  stage.append(launcher);
  applyLook(widget, wrapper, teardown);
  teardown.add(() => void (state.value = 'destroyed'));
  teardown.add(
    effect(() => {
      const isExpanded = presence.isOpen.value && state.value === 'ready';
      stage.lang = texts.locale.value;
      stage.dir = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/.test(stage.lang) ? 'rtl' : 'ltr';
      launcher.classList.toggle(cx('none'), isExpanded || (settings.embedded && state.value !== 'failed'));
      if (settings.embedded) return;
      wrapper.classList.toggle(cx('expanded'), isExpanded);
      // A chat that is open from the start has nowhere to arrive from.
      if (!presence.isOpen.value) wrapper.classList.add(cx('was-closed'));
      wrapper.classList.toggle(cx('collapsed'), !isExpanded);
      wrapper.classList.toggle(cx('none'), !presence.isVisible.value);
    }),
  );
  teardown.add(
    effect(() => {
      if (presence.isOpen.value || presence.unreadCount.value) untracked(load);
    }),
  );
  teardown.add(
    effect(() => {
      const isMissing = state.value !== 'absent' && !purifier.value && wantsPurifier(widget);
      // It is fetched ahead of the icon's first use, which reports a failure.
      if (isMissing) loadPurifier().catch(() => undefined);
    }),
  );
  if (settings.teaser && !settings.embedded) {
    // A teaser that does not load is not worth a word to the visitor.
    import('./launcher/teaser').then(({ showTeaser }) => showTeaser(widget, shell)).catch(() => undefined);
  }
  if (typeof source !== 'function' || wantsPanelAtOnce(settings)) load();
}
