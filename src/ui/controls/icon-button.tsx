import type { ComponentProps, JSX } from 'preact';
import { useWidget } from '../context';
import { Icon, type GlyphName } from '../icons/icon';

export interface IconButtonProps extends Omit<ComponentProps<'button'>, 'class'> {
  icon: GlyphName;
  /** An address or SVG markup to show in place of `icon`. */
  source?: string;
  /** The accessible name and the tooltip. */
  label: string;
  class?: string;
}

export function IconButton({
  icon,
  source,
  label,
  class: extraClass = '',
  ...rest
}: IconButtonProps): JSX.Element {
  const { cx } = useWidget();
  return (
    <button type="button" class={`${cx('icon')} ${extraClass}`} title={label} aria-label={label} {...rest}>
      <Icon name={icon} source={source} />
    </button>
  );
}
