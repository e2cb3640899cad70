const MEDIA_SCHEMES = ['http:', 'https:', 'blob:'];
const LINK_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:', 'sms:'];
const INLINE_MEDIA = /^data:(image|audio|video)\//i;
/** Bot authors leave the scheme out, and a browser would take the host for a folder of the page's. */
const BARE_HOST = /^www\.[\w-]+\.\w/i;

/** What an address is for: a link to follow, a picture or recording to load, or a page to frame. */
export type UrlUse = 'link' | 'media' | 'frame';

/**
 * The one scheme check. Gives the address back, tidied, when it is safe for that use.
 * Relative addresses pass: they take the page's own scheme.
 */
export function safeUrl(value: unknown, use: UrlUse = 'link'): string | undefined {
  const address = typeof value === 'string' ? value.trim().replace(BARE_HOST, 'https://$&') : '';
  if (!address) return undefined;
  if (use === 'media' && INLINE_MEDIA.test(address)) return address;
  try {
    const { protocol } = new URL(address, 'https://relative.invalid');
    if (use === 'frame') return /^https?:$/.test(protocol) ? address : undefined;
    return (use === 'link' ? LINK_SCHEMES : MEDIA_SCHEMES).includes(protocol) ? address : undefined;
  } catch {
    return undefined;
  }
}
