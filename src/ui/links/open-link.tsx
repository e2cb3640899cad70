import { safeUrl } from '../../model/url';
import type { WidgetContextValue } from '../context';

/** These hand over to another app, and would leave an empty tab behind. */
const APP_LINK = /^(tel|sms|mailto):/i;

function targetOf({ settings, cx }: WidgetContextValue, href: string, wanted = ''): string | undefined {
  if (APP_LINK.test(href)) return undefined;
  const { target } = settings.linkHandler;
  // Pages copy the guide's name for the webview, whatever their own `name` is.
  if ([wanted, target].some((name) => name === cx('webview') || name === 'oda-chat-webview'))
    return cx('webview');
  // A message may not name one of the page's own frames.
  return target || (/^_(self|parent|top)$/.test(wanted) ? wanted : '_blank');
}

/** What every link in the conversation carries. `wanted` is the target that the message asks for. */
export function linkAttributes(
  widget: WidgetContextValue,
  href: string,
  wanted?: string,
  isRestored = false,
  ownTitle?: string,
): Record<'target' | 'rel' | 'title', string | undefined> {
  const target = targetOf(widget, href, wanted);
  const isOld = isRestored && widget.settings.enableOldLinkAdvisory;
  return {
    target,
    rel: target === '_blank' ? 'noopener noreferrer' : undefined,
    title: isOld ? widget.t('oldLinkAdvisory') : ownTitle || undefined,
  };
}

/** Applies the link settings to a click on, or within, a link. */
export function handleLinkClick(widget: WidgetContextValue, event: MouseEvent): void {
  const { settings, overlays, cx, conversation } = widget;
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href]');
  if (!link || event.defaultPrevented) return;
  try {
    if (settings.linkHandler.onclick?.call(link, event) === false) event.preventDefault();
  } catch (error) {
    console.error('[WebSDK] "linkHandler.onclick" threw:', error);
  }
  if (event.defaultPrevented || link.hasAttribute('download')) return;
  conversation.connection.backend.peek()?.reportLink?.(link.href);
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;

  const { href, target } = link;
  if (target === cx('webview')) {
    event.preventDefault();
    overlays.open((close, { Webview }) => <Webview url={href} onClose={close} />);
  } else if (target === '_blank' && settings.openLinksInNewWindow) {
    event.preventDefault();
    // Asking for a size is what makes it a window and not a tab.
    window.open(href, target, `noopener,noreferrer,width=${innerWidth},height=${innerHeight}`);
  }
}

/** Follows an address for a button, just as a link would. Call it during the visitor's click. */
export function openLink(widget: WidgetContextValue, address: string, wanted?: string): void {
  const href = safeUrl(address);
  if (!href) return;
  const { target = '', rel = '' } = linkAttributes(widget, href, wanted);
  const link = Object.assign(document.createElement('a'), { href, target, rel });
  link.addEventListener('click', (event) => handleLinkClick(widget, event));
  link.click();
}
