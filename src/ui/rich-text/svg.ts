import { purify } from './sanitize';

const PAINT = /^(fill|stroke|stop-|opacity|color|clip-rule)/;

/** A page's SVG icon without anything that runs or loads, or `undefined` when the markup holds none. */
export function svgFromMarkup(markup: string): SVGElement | undefined {
  // Merely parsing a style or an event handler is a violation of a strict policy.
  const unstyled = markup
    .replace(/<style\b[^]*?(<\/style>|$)/gi, '')
    .replace(/([\s"'/])(style|on[a-z]+)(?=\s*=)/gi, (_, before: string, name: string) =>
      /^on/i.test(name) ? `${before}handler` : `${before}data-style`,
    );
  const fragment = purify(unstyled, {
    USE_PROFILES: { svg: true, svgFilters: true },
    FORBID_TAGS: ['a', 'image', 'feImage', 'style'],
    FORBID_ATTR: ['style', 'name'],
  });
  for (const element of fragment.querySelectorAll<SVGElement>('[data-style]')) {
    for (const declaration of element.dataset.style?.split(';') ?? []) {
      const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
      if (PAINT.test(property)) element.style.setProperty(property, value);
    }
    element.removeAttribute('data-style');
  }
  return fragment.querySelector('svg') ?? undefined;
}

/** For an icon from a server: an id would name a global, and a class could borrow the page's positioning. */
export function withoutNames(markup: string): string {
  const svg = svgFromMarkup(markup);
  for (const element of svg ? [svg, ...svg.querySelectorAll('*')] : []) {
    for (const name of ['id', 'class']) element.removeAttribute(name);
  }
  return svg?.outerHTML ?? '';
}
