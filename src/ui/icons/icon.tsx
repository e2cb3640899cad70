import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { safeUrl } from '../../model/url';
import { useWidget } from '../context';
import { GLYPH_ATTRIBUTES, isMarkup } from '../launcher/launch-glyph';
import type { IconName } from '../setting-shapes';
import { DIRECTED_GLYPHS, GLYPHS, type GlyphName } from './glyphs';
import { usePurifier } from './use-purifier';

export type { GlyphName };

export interface IconProps {
  /** A built-in icon, which the `icons` setting may replace. */
  name?: GlyphName;
  /** An address or SVG markup. It wins over `name`, which then serves as the fallback. */
  source?: string | null;
  class?: string;
  /** Without it, screen readers skip the icon. */
  label?: string;
}

/** Takes the colour of its text, and its size from `--chat-glyph-size` (20px). */
export function Icon({ name, source, class: extraClass = '', label }: IconProps): JSX.Element | null {
  const { cx, settings } = useWidget();
  const given = source || settings.icons[name as IconName];
  const custom = typeof given === 'string' ? given : '';
  const { purifier, isComing } = usePurifier(isMarkup(custom));
  const svg = useMemo(() => purifier?.svgFromMarkup(custom), [purifier, custom]);
  const address = !isMarkup(custom) && safeUrl(custom, 'media');
  const className = `${cx('glyph')} ${extraClass}`;
  const naming = label ? ({ role: 'img', 'aria-label': label } as const) : { 'aria-hidden': true };

  // It keeps its room meanwhile. The built-in icon would be a flash.
  if (isComing) return <span class={className} {...naming} />;
  if (svg) return <span class={className} {...naming} ref={(holder) => holder?.replaceChildren(svg)} />;
  if (address) return <img class={className} src={address} alt={label ?? ''} draggable={false} />;
  if (!name) return null;
  return (
    <svg
      class={`${className} ${cx('glyph-line', DIRECTED_GLYPHS.includes(name) && 'glyph-directed')}`}
      {...GLYPH_ATTRIBUTES}
      {...naming}
    >
      <path d={GLYPHS[name]} />
    </svg>
  );
}
