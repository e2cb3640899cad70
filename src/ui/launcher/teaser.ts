import { effect } from '@preact/signals-core';
import teaserCss from '../../../styles/teaser.css?inline';
import { openStorage } from '../../conversation/history/storage';
import { LAUNCHER_TEXTS } from '../../i18n/english/launcher';
import { asNumber, asRecord, asText } from '../../model/json';
import { createTimer } from '../../model/teardown';
import type { Shell } from '../root/root';
import { prefixer, type Widget } from '../widget';

const DEFAULT_DELAY = 3;

/** Invites the visitor from beside the launcher, until they open the chat or dismiss it in this tab. */
export function showTeaser({ settings, conversation, texts, warn }: Widget, shell: Shell): void {
  const { launcher, state, teardown } = shell;
  const { presence } = conversation;
  const cx = prefixer(settings.name);
  const storage = openStorage('sessionStorage');
  const seenKey = cx('teaser-seen');
  const { text: given = settings.teaser, delay } = asRecord(settings.teaser);
  const text = asText(given);
  if (state.peek() === 'destroyed' || storage.get(seenKey)) return;
  if (!text) return warn('"teaser" needs a text, as in { text: "Need a hand?" }. It is not shown.');

  const teaser = Object.assign(document.createElement('div'), { className: cx('teaser') });
  const timer = createTimer();

  function addButton(name: string, onclick: () => void): HTMLButtonElement {
    const properties = { type: 'button', className: cx(name), onclick };
    return teaser.appendChild(Object.assign(document.createElement('button'), properties));
  }

  function dismiss(): void {
    timer.stop();
    storage.set(seenKey, '1');
    if (teaser.matches(':focus-within')) launcher.focus();
    teaser.remove();
  }

  const invitation = addButton('teaser-text', () => launcher.click());
  const closer = addButton('teaser-close', dismiss);

  invitation.dir = 'auto';
  shell.addStyles(teaserCss);
  timer.start((asNumber(delay) ?? DEFAULT_DELAY) * 1000, () => {
    teaser.classList.toggle(cx('teaser-after'), launcher.getBoundingClientRect().x < innerWidth / 2);
    launcher.after(teaser);
  });
  teardown.add(timer.stop);
  teardown.listen<KeyboardEvent>(shell.stage, 'keydown', ({ key }) => key === 'Escape' && dismiss());
  // It would be left behind.
  if (settings.enableDraggableButton) teardown.listen(launcher, 'pointerdown', dismiss);
  teardown.add(
    effect(() => {
      invitation.textContent = texts.find('teaser') ?? text;
      closer.setAttribute('aria-label', texts.using(LAUNCHER_TEXTS)('teaserDismiss'));
      if (presence.isOpen.value) dismiss();
    }),
  );
}
