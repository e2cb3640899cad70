/** A speech bubble with a smile. It stands apart from the icon set, which loads later than the launcher. */
export const LAUNCH_GLYPH = 'M8 4h8q5 0 5 5v4q0 5-5 5h-5l-4 3v-3q-4-.5-4-5V9q0-5 5-5zm.5 7.5q3.5 3 7 0';

/** How every built-in icon is drawn. They are attributes, so icons also show under a page's own style sheet. */
export const GLYPH_ATTRIBUTES = {
  viewBox: '0 0 24 24',
  width: '24',
  height: '24',
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': '1.75',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
} as const;

/** An icon setting is either markup or an address. */
export function isMarkup(source: string): boolean {
  return source.trimStart().startsWith('<');
}
