import { Fragment, type JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useWidget } from '../context';
import { Icon, type GlyphName } from '../icons/icon';
import type { HotkeyName } from '../setting-shapes';
import { IconButton, type IconButtonProps } from './icon-button';

export interface MenuItem {
  /** The element's whole id. */
  id: string;
  label: string;
  icon?: GlyphName;
  /** An address or SVG markup to show in place of `icon`. */
  source?: string;
  class?: string;
  hotkey?: HotkeyName;
  /** Makes the item one of a set of choices. */
  isChecked?: boolean;
  hasRuleAfter?: boolean;
  onSelect(): void;
}

export interface MenuProps {
  /** The list's whole id. */
  id: string;
  class?: string;
  /** Goes on each item, and with `-icon` and `-text` on its parts. */
  itemClass: string;
  /** The button that opens the menu. Its label names the menu too. */
  button: IconButtonProps & { 'data-hotkey'?: HotkeyName };
  items: readonly MenuItem[];
  /** @default 'below' */
  placement?: 'above' | 'below';
  /** The edge that the list shares with its button. @default 'end' */
  align?: 'start' | 'end';
}

const EDGE_GAP = 16;

/** A button with a pop-up list. The items stay in the DOM while it is closed, for hotkeys and pages to click. */
export function Menu({
  id,
  class: listClass = '',
  itemClass,
  button,
  items,
  placement,
  align,
}: MenuProps): JSX.Element {
  const { cx } = useWidget();
  const [isOpen, setOpen] = useState(false);
  const listRef = useRef<HTMLUListElement>(null);
  const opener = (): HTMLElement => listRef.current?.previousElementSibling as HTMLElement;
  const options = (): HTMLElement[] =>
    [...(listRef.current?.querySelectorAll<HTMLElement>('[tabindex]') ?? [])].filter(
      (option) => option.offsetParent,
    );

  useLayoutEffect(() => {
    const list = listRef.current;
    const frame = isOpen && list?.closest(`.${cx('widget')}`)?.getBoundingClientRect();
    if (!list || !frame) return;
    const { top, bottom } = opener().getBoundingClientRect();
    const room = placement === 'above' ? top - frame.top : frame.bottom - bottom;
    list.style.maxHeight = `${room - EDGE_GAP}px`;
    (options().find((option) => option.ariaChecked === 'true') ?? options()[0])?.focus();
  }, [isOpen]);

  function close(): void {
    if (isOpen) opener().focus();
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === 'Tab') return close();
    const all = options();
    const index = all.indexOf(event.target as HTMLElement);
    const step = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[key];
    const startsWithKey = (option: HTMLElement): boolean =>
      option.textContent.toLowerCase().startsWith(key.toLowerCase());

    if (!isOpen) {
      if (!key.match(/^Arrow(Up|Down)/)) return;
      setOpen(true);
    } else if (key === 'Escape') close();
    else if (step !== undefined) all.at(step % all.length)?.focus();
    else if (key === 'Enter' || key === ' ') all[index]?.click();
    else if (key.length === 1) [...all.slice(index + 1), ...all].find(startsWithKey)?.focus();
    else return;
    event.preventDefault();
  }

  return (
    <div
      class={cx('menu')}
      onKeyDown={onKeyDown}
      onFocusOut={(event) =>
        event.currentTarget.contains(event.relatedTarget as Node | null) || setOpen(false)
      }
      // Safari gives a pressed button no focus, so the menu would close and then open again.
      onMouseDown={(event) => isOpen && event.preventDefault()}
    >
      <IconButton
        {...button}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => (isOpen ? close() : setOpen(true))}
      />
      <ul
        ref={listRef}
        id={id}
        class={`${cx('popup', placement === 'above' && 'popup-above', align === 'start' && 'popup-start')} ${listClass}`}
        role="menu"
        aria-label={button.label}
        hidden={!isOpen}
      >
        {items.map((item, index) => (
          <Fragment key={item.id}>
            <li
              id={item.id}
              class={`${cx('popup-item')} ${itemClass} ${item.class ?? ''}`}
              role={item.isChecked === undefined ? 'menuitem' : 'menuitemradio'}
              aria-checked={item.isChecked}
              // One item can be tabbed to, which is what lets a keyboard scroll a long list.
              tabIndex={index ? -1 : 0}
              data-hotkey={item.hotkey}
              onClick={() => {
                close();
                item.onSelect();
              }}
            >
              <Icon name={item.icon} source={item.source} class={`${itemClass}-icon`} />
              <span class={`${itemClass}-text`}>{item.label}</span>
              {item.isChecked && <Icon name="check" />}
            </li>
            {item.hasRuleAfter && <li class={cx('popup-rule')} role="separator" />}
          </Fragment>
        ))}
      </ul>
    </div>
  );
}
