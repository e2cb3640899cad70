import type { ReadonlySignal } from '@preact/signals-core';
import type { Teardown } from '../../model/teardown';
import { prefixer, type Widget } from '../widget';

export type PanelState = 'absent' | 'loading' | 'failed' | 'ready' | 'destroyed';

export interface Root {
  /** Carries the theme and the variables. When embedded in the light DOM, it is the page's own element. */
  readonly wrapper: HTMLElement;
  /** Holds the launcher and the frame. It is always ours. */
  readonly stage: HTMLElement;
  addStyles(css: string): void;
}

/** What is on the page before the panel comes. */
export interface Shell extends Root {
  readonly launcher: HTMLButtonElement;
  readonly state: ReadonlySignal<PanelState>;
  readonly teardown: Teardown;
}

export function createRoot(parent: HTMLElement, settings: Widget['settings'], teardown: Teardown): Root {
  const { embedded, shadowDom, name, theme, side } = settings;
  const cx = prefixer(name);
  const stage = document.createElement('div');
  let wrapper: HTMLElement = stage;
  let outermost = stage;

  if (shadowDom) {
    outermost = document.createElement('div');
    // Only an important inline style withstands the page's important rules.
    outermost.style.cssText = 'all:initial!important;display:contents!important';
    outermost.attachShadow({ mode: 'open' }).append(stage);
  } else if (embedded) wrapper = parent;

  const classes = cx('wrapper', theme, embedded ? 'embedded' : `floating side-${side}`).split(' ');
  wrapper.classList.add(...classes);
  if (embedded) stage.classList.add(cx('open'));
  parent.append(outermost);
  teardown.add(() => {
    wrapper.classList.remove(...classes);
    outermost.remove();
  });
  if (!embedded) keepInBody(outermost, teardown);
  if (theme === 'auto') followColorScheme(wrapper, cx('redwood-dark'), teardown);

  // An embedded widget's target may itself be in a shadow root of the page's.
  const scope = stage.isConnected || shadowDom ? (stage.getRootNode() as Document | ShadowRoot) : document;

  function addStyles(css: string): void {
    if (settings.disableInlineCSS) return;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css.replaceAll('oda-chat', CSS.escape(name)));
    scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
    teardown.add(() => {
      scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((other) => other !== sheet);
    });
  }

  return { wrapper, stage, addStyles };
}

function followColorScheme({ classList }: HTMLElement, darkClass: string, teardown: Teardown): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => void classList.toggle(darkClass, dark.matches);
  follow();
  teardown.listen(dark, 'change', follow);
  teardown.add(() => classList.remove(darkClass));
}

/** Routers replace `body`, or all that is in it. */
function keepInBody(element: HTMLElement, teardown: Teardown): void {
  const observer = new MutationObserver(watch);

  function watch(): void {
    const body = document.body as HTMLElement | null;
    if (!element.isConnected) body?.append(element);
    observer.disconnect();
    for (const node of [document.documentElement, body])
      if (node) observer.observe(node, { childList: true });
  }

  watch();
  teardown.add(() => observer.disconnect());
}
