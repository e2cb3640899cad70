import { linkAttributes } from '../links/open-link';
import type { WidgetContextValue } from '../context';
import { findBareLinks, splitAtLinks } from './bare-links';
import { videoEmbedUrlOf } from './embed-url';
import { confinementOf } from './sandboxed-frame';

export interface Surroundings {
  widget: WidgetContextValue;
  /** The text comes from an earlier page load. */
  isRestored: boolean;
  inline: boolean;
}

const MAX_PLAYERS = 5;

function setAttributes<T extends Element>(element: T, attributes: Record<string, string | undefined>): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  return element;
}

function create(
  tag: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

function linkBareAddresses(fragment: DocumentFragment, endsMidWord: boolean): void {
  const walker = document.createTreeWalker(fragment, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) if (walker.currentNode.nodeValue?.trim()) texts.push(walker.currentNode as Text);

  for (const node of texts) {
    const mayGrow = endsMidWord && node === texts.at(-1);
    const links = findBareLinks(node.data).filter(
      ({ index }) => !mayGrow || /\s/.test(node.data.slice(index)),
    );
    if (!links.length || node.parentElement?.closest('a, code, pre, [data-action]')) continue;
    const parts = document.createDocumentFragment();
    for (const part of splitAtLinks(node.data, links, ({ href, text }) =>
      create('a', { href, dir: 'ltr' }, text),
    )) {
      parts.append(part);
    }
    node.replaceWith(parts);
  }
}

/** A suffix such as `{{target="_self"}}` sets the target of the link before it. */
function takeTarget(link: Element): string | undefined {
  const next = link.nextSibling;
  const suffix = next instanceof Text && /^\{\{ *[\w-]+=[^{}]*\}\}/.exec(next.data)?.[0];
  if (!suffix) return link.getAttribute('target') ?? undefined;
  next.deleteData(0, suffix.length);
  return /target=["']?([\w-]+)/.exec(suffix)?.[1];
}

function addPlayers(fragment: DocumentFragment, { cx }: WidgetContextValue): void {
  const links = [...fragment.querySelectorAll<HTMLAnchorElement>('a[href]')];
  const players = new Set(links.flatMap(({ href }) => videoEmbedUrlOf(href) ?? []));
  for (const src of [...players].slice(0, MAX_PLAYERS)) {
    fragment.append(create('iframe', { src, class: cx('rich-text-player') }));
  }
}

/** Turns sanitised markup into part of the conversation. `openSource` is given while it is still arriving. */
export function enrich(fragment: DocumentFragment, surroundings: Surroundings, openSource?: string): void {
  const { widget, isRestored, inline } = surroundings;
  const { cx, t, settings } = widget;
  const each = (selector: string, visit: (element: HTMLElement) => void): void =>
    fragment.querySelectorAll<HTMLElement>(selector).forEach(visit);

  linkBareAddresses(fragment, !!openSource?.at(-1)?.trim());
  if (settings.embeddedVideo && !inline && openSource === undefined) addPlayers(fragment, widget);

  each('a[href]', (link) => {
    const href = link.getAttribute('href') ?? '';
    setAttributes(link, linkAttributes(widget, href, takeTarget(link), isRestored, link.title));
  });
  each('[data-action]', (span) => {
    const attributes = {
      type: 'button',
      class: cx('embedded-action'),
      'data-action': span.dataset.action ?? '',
    };
    span.replaceWith(create('button', attributes, ...span.childNodes));
  });
  each('iframe', (frame) => {
    const src = frame.getAttribute('src');
    if (src) setAttributes(frame, { ...confinementOf(src), title: frame.title || t('embeddedContent') });
    else frame.remove();
  });
  each('img:not([alt])', (image) => image.setAttribute('alt', ''));
  each('audio, video', (media) => setAttributes(media, { controls: '', preload: 'metadata' }));
  each('pre', (code) => setAttributes(code, { tabindex: '0', dir: 'ltr' }));
  each('table', (table) => {
    const scroller = create('div', { class: cx('rich-text-scroller'), tabindex: '0', dir: 'auto' });
    table.replaceWith(scroller);
    scroller.append(table);
  });
  // `dir="auto"` skips children that have a direction, so a list or quotation decides for all within it.
  each('p, h1, h2, h3, h4, h5, h6, ul, ol, blockquote', (block) => {
    if (!block.parentElement?.closest('li, blockquote, [dir]')) block.dir ||= 'auto';
  });
}
