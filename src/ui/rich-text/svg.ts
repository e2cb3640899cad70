import { asNumber } from '../../model/json';
import { purify } from './purify';

const PAINT = /^(fill|stroke|stop-|opacity|color|clip-rule)/;
const STYLE_SHEET = /<style\b[^>]*>([^]*?)(?:<\/style>|$)/gi;
const SIMPLE_SELECTOR = /^[\w\s.,#>-]+$/;

/** Copies colours and strokes, except where the element has its own. */
function paint({ style }: SVGElement, declarations: string): void {
  for (const declaration of declarations.split(';').reverse()) {
    const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
    if (PAINT.test(property) && !style.getPropertyValue(property)) style.setProperty(property, value);
  }
}

/** Drawing programs export colours as rules for classes. In the page, those would apply to everything. */
function paintFromSheets(svg: SVGElement, markup: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([...markup.matchAll(STYLE_SHEET)].map(([, css]) => css).join(''));
  for (const rule of [...sheet.cssRules].reverse()) {
    if (!(rule instanceof CSSStyleRule) || !SIMPLE_SELECTOR.test(rule.selectorText)) continue;
    for (const element of svg.querySelectorAll<SVGElement>(rule.selectorText))
      paint(element, rule.style.cssText);
  }
}

function parseSvg(markup: string): SVGElement | undefined {
  // Merely parsing a style or an event handler is a violation of a strict policy.
  const unstyled = markup
    .replace(/<style\b[^]*?(<\/style>|$)/gi, '')
    .replace(/([\s"'/])(style|on[a-z]+)(?=\s*=)/gi, (_, before: string, name: string) =>
      /^on/i.test(name) ? `${before}handler` : `${before}data-style`,
    );
  const fragment = purify(unstyled, {
    USE_PROFILES: { svg: true, svgFilters: true },
    ADD_TAGS: ['animate'],
    ADD_ATTR: ['calcmode', 'from', 'to'],
    FORBID_TAGS: ['a', 'image', 'feImage', 'style'],
    FORBID_ATTR: ['style', 'name'],
  });
  for (const element of fragment.querySelectorAll<SVGElement>('[data-style]')) {
    paint(element, element.dataset.style ?? '');
    element.removeAttribute('data-style');
  }
  return fragment.querySelector('svg') ?? undefined;
}

/** A page's SVG icon without anything that runs or loads, or `undefined` when the markup holds none. */
export function svgFromMarkup(markup: string): SVGElement | undefined {
  const svg = parseSvg(markup);
  if (!svg) return undefined;
  const [width, height] = ['width', 'height'].map((side) =>
    asNumber(svg.getAttribute(side)?.replace('px', '')),
  );
  // Without a view box, an icon that is drawn at another size is cropped, not scaled.
  if (width && height && !svg.hasAttribute('viewBox')) svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  paintFromSheets(svg, markup);
  return svg;
}

/**
 * For an icon from a server: an id would name a global, a class could borrow the page's positioning,
 * and an animation could set a class.
 */
export function withoutNames(markup: string): string {
  const svg = parseSvg(markup);
  for (const element of svg ? [svg, ...svg.querySelectorAll('*')] : []) {
    if (element.localName === 'animate') element.remove();
    for (const name of ['id', 'class']) element.removeAttribute(name);
  }
  return svg?.outerHTML ?? '';
}
