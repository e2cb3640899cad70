import type { ComponentChildren, HTMLAttributes, VNode } from 'preact';
import { safeUrl } from '../../model/url';
import { useEntry, useWidget } from '../context';
import { handleLinkClick, linkAttributes } from './open-link';

export interface LinkProps extends Omit<HTMLAttributes<HTMLAnchorElement>, 'title' | 'onClick' | 'role'> {
  href: string | undefined;
  /** `<name>-webview` opens it inside the widget. @default linkHandler.target, else '_blank' */
  target?: string;
  title?: string;
  download?: string | boolean;
  /** Runs first, and can keep the link from opening with `preventDefault`. */
  onClick?: (event: MouseEvent) => void;
  children?: ComponentChildren;
}

/** A link that obeys the link settings. With an unsafe address it is only its label. */
export function Link({ href, target, title, onClick, ...rest }: LinkProps): VNode {
  const widget = useWidget();
  const isRestored = useEntry()?.isRestored;
  const address = safeUrl(href) ?? (rest.download === undefined ? undefined : safeUrl(href, 'media'));
  if (!address) return <a {...rest} />;
  return (
    <a
      {...rest}
      {...linkAttributes(widget, address, target, isRestored, title)}
      href={address}
      onClick={(event) => {
        onClick?.(event);
        handleLinkClick(widget, event);
      }}
    />
  );
}
