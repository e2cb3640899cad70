/** TypeScript does not describe this method yet. */
interface SanitizingElement extends HTMLElement {
  setHTML(html: string, options: { sanitizer: Sanitizer }): void;
}

/** The browser's own sanitiser needs no new document for each text, so it is several times quicker than DOMPurify. */
export function createBrowserSanitizer(
  elements: string[],
  attributes: string[],
): (html: string) => DocumentFragment {
  let holder: SanitizingElement | undefined;
  let sanitizer: Sanitizer | undefined;

  return (html) => {
    // In a document without a window, nothing loads before its address has been checked.
    holder ??= document.implementation.createHTMLDocument().body as SanitizingElement;
    sanitizer ??= new Sanitizer({ elements, attributes, comments: false, dataAttributes: false });
    holder.setHTML(html, { sanitizer });
    const fragment = holder.ownerDocument.createDocumentFragment();
    while (holder.firstChild) fragment.append(holder.firstChild);
    return fragment;
  };
}
