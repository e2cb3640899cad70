import { safeUrl } from '../../model/url';
import { hasBrowserSanitizer, purifier, type Purifier } from '../parts/purifier-loader';
import { createBrowserSanitizer } from './browser-sanitizer';
import { disguiseFrames, FRAME_STAND_IN, restoreFrames } from './frames';
import { ALLOWED_TAGS } from './html';

const ELEMENTS = ALLOWED_TAGS.map((name) => (name === 'iframe' ? FRAME_STAND_IN : name));
const ALLOWED_ATTR =
  'align alt class color cols colspan controls data-id data-style dir height href kind label lang loop muted open poster reversed rowspan src srclang start target title type value width'.split(
    ' ',
  );
/** Looks, but nothing that moves an element out of its bubble or fetches anything. */
const SAFE_PROPERTY =
  /^(color|background-color|font-.+|text-(align|decoration.*|transform)|line-height|letter-spacing|white-space.*|vertical-align|list-style-type|display|direction|(max-)?(width|height)|(margin|padding)-.+|border-(?!image).+|flex-.+|(align|justify)-.+|(row|column)-gap)$/;
const UNSAFE_VALUE = /(^|\s)-|\b(?!rgba?\(|hsla?\()\w+\(/;

const sanitizeInBrowser = createBrowserSanitizer(ELEMENTS, ALLOWED_ATTR);

/** In a browser that needs it, the panel is not drawn before the purifier has come. */
function sanitizeWithPurifier(html: string): DocumentFragment {
  return (purifier.peek() as Purifier).purify(html, {
    ALLOWED_TAGS: ELEMENTS,
    ALLOWED_ATTR,
    ADD_URI_SAFE_ATTR: ['data-id', 'data-style'],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
  });
}

/** Goes through the CSSOM, which a strict policy allows where it forbids the attribute. */
function applySafeStyle(element: HTMLElement, declarations: string): void {
  const { style } = document.createElement('span');
  style.cssText = declarations;
  for (const property of Array.from(style)) {
    const value = style.getPropertyValue(property);
    if (SAFE_PROPERTY.test(property) && !UNSAFE_VALUE.test(value)) element.style.setProperty(property, value);
  }
}

function tame(element: HTMLElement): void {
  const { id, style } = element.dataset;
  if (id && element.classList.contains('embeddedAction')) element.dataset.action = id;
  // A class could borrow the page's or the widget's positioning.
  for (const name of ['class', 'data-id', 'data-style']) element.removeAttribute(name);
  if (style) applySafeStyle(element, style);

  const use = element.localName === 'iframe' ? 'frame' : 'media';
  for (const name of ['href', 'src', 'poster']) {
    const address = safeUrl(element.getAttribute(name), name === 'href' ? 'link' : use);
    if (address) element.setAttribute(name, address);
    else element.removeAttribute(name);
  }
}

/** The one door from a bot's markup to the DOM. */
export function sanitize(html: string): DocumentFragment {
  const clean = hasBrowserSanitizer() ? sanitizeInBrowser : sanitizeWithPurifier;
  const fragment = clean(disguiseFrames(html));
  restoreFrames(fragment);
  fragment.querySelectorAll<HTMLElement>('*').forEach(tame);
  return fragment;
}
