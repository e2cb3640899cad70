import type { Alignment, FieldBase, FontSize, FontWeight } from '../../model/fields';

type Style = Record<string, string | number | undefined>;

const FONT_SIZES = { extraSmall: '0.75em', small: '0.875em', medium: '1em', large: '1.25em' };
const FONT_WEIGHTS = { light: 300, medium: 500, semiBold: 600, bold: 700 };
const MARGINS = { none: 0, medium: '12px', large: '24px' };
/** Bots say "left" for where a line starts, so tables mirror in right-to-left pages. */
const ALIGNMENTS = { left: 'start', center: 'center', right: 'end' };

export function fontStyle(size?: FontSize, weight?: FontWeight): Style {
  return { fontSize: size && FONT_SIZES[size], fontWeight: weight && FONT_WEIGHTS[weight] };
}

export function marginStyle({ marginTop }: FieldBase): Style {
  return { marginBlockStart: marginTop && MARGINS[marginTop] };
}

export function alignmentStyle(alignment?: Alignment): Style {
  return { textAlign: alignment && ALIGNMENTS[alignment] };
}

export function widthStyle(percent?: number): Style {
  return { inlineSize: percent ? `${percent}%` : undefined };
}
