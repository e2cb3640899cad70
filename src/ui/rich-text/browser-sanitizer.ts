/** TypeScript does not describe this method yet. */
interface SanitizingElement extends HTMLElement {
  setHTML(html: string, options: { sanitizer: Sanitizer }): void;
}

/**
 * The browser's own sanitiser needs no new document for each text, which makes it several times quicker than
 * DOMPurify. The function gives nothing where there is none, and for a frame, which it would always drop.
 */
export function createBrowserSanitizer(
  elements: string[],
  attributes: string[],
): (html: string) => DocumentFragment | undefined {
  let holder: SanitizingElement | undefined;
  let sanitizer: Sanitizer | undefined;

  return (html) => {
    // An early draft had `setHTML` with other options. This method came with the standard.
    if (!('parseHTML' in Document) || /<iframe/i.test(html)) return undefined;
    // In a document without a window, nothing loads before its address has been checked.
    holder ??= document.implementation.createHTMLDocument().body as SanitizingElement;
    sanitizer ??= new Sanitizer({ elements, attributes, comments: false, dataAttributes: false });
    holder.setHTML(html, { sanitizer });
    const fragment = holder.ownerDocument.createDocumentFragment();
    while (holder.firstChild) fragment.append(holder.firstChild);
    return fragment;
  };
}
