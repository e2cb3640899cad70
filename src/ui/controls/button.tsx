import type { ComponentProps, JSX } from 'preact';
import { useWidget } from '../context';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'class'> {
  /** Fills the button with the accent colour. */
  isPrimary?: boolean;
  class?: string;
}

/** A text button of the widget's own, as in a dialog. */
export function Button({ isPrimary, class: extraClass = '', ...rest }: ButtonProps): JSX.Element {
  const { cx } = useWidget();
  const className = `${cx('text-button', isPrimary && 'text-button-primary')} ${extraClass}`;
  return <button type="button" class={className} {...rest} />;
}
