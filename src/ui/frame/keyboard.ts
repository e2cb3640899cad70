import type { Shell } from '../root/root';
import type { Widget } from '../widget';

/** Alt with a key presses, or focuses, the control whose `data-hotkey` the `hotkeys` setting gives that key. */
export function listenForHotkeys({ settings, conversation, warn }: Widget, { stage, teardown }: Shell): void {
  const { isOpen, isVisible } = conversation.presence;
  const hotkeys = Object.entries(settings.hotkeys).map(([name, key]) => ({
    name,
    key: String(key).toLowerCase(),
  }));
  if (!hotkeys.length) return;
  for (const { name, key } of hotkeys) {
    if (!/^[a-z\d]$/.test(key)) warn(`"hotkeys.${name}" must be one letter or digit. Ignoring it.`);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.altKey || event.ctrlKey || event.metaKey || event.repeat || !isVisible.peek()) return;
    // With Alt, a Mac types "¬" for L, and other scripts have no Latin letters. Then the key's place counts.
    const pressed = (
      /^[a-z\d]$/i.test(event.key) ? event.key : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1]
    )?.toLowerCase();
    const control = hotkeys
      .filter(({ name, key }) => key === pressed && (name === 'launch') !== isOpen.peek())
      .map(({ name }) => stage.querySelector<HTMLElement>(`[data-hotkey="${CSS.escape(name)}"]`))
      .find(Boolean);
    if (!control || stage.querySelector('dialog[open]')) return;
    event.preventDefault();
    if (control.matches('textarea, [data-hotkey=launch]')) control.focus();
    control.click();
  }

  teardown.listen(window, 'keydown', onKeyDown, { capture: true });
}

/** Outside a shadow root its fields look like a plain `div`, so the page's shortcuts would take what is typed. */
export function shieldTyping({ stage, teardown }: Shell): void {
  function shield(event: KeyboardEvent): void {
    const field = event.composedPath()[0];
    const isTyping =
      field instanceof Element && stage.contains(field) && field.matches('input, textarea, select');
    if (!isTyping || event.ctrlKey || event.metaKey) return;
    // Our own handlers need keys such as Enter, so those are stopped only on their way out.
    if (event.currentTarget === stage || event.key?.length === 1) event.stopPropagation();
  }

  for (const type of ['keydown', 'keypress', 'keyup']) {
    teardown.listen(window, type, shield, { capture: true });
    teardown.listen(stage, type, shield);
  }
}
