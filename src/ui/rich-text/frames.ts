/**
 * The browser's sanitiser drops every frame, whatever its list allows. So a frame passes through as this element,
 * which a bot cannot write itself, and keeps only the attributes that the sanitiser leaves on that.
 */
export const FRAME_STAND_IN = 'map';

/** With its content, which no browser shows. */
const FRAME = /<iframe(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>(?:(?:(?!<iframe)[^])*?<\/iframe\s*>)?/gi;

export function disguiseFrames(html: string): string {
  // The space ends the name, as a no-break space in the attributes would not.
  return html.replace(FRAME, `<${FRAME_STAND_IN} $1></${FRAME_STAND_IN}>`);
}

export function restoreFrames(fragment: DocumentFragment): void {
  for (const standIn of fragment.querySelectorAll(FRAME_STAND_IN)) {
    const frame = standIn.ownerDocument.createElement('iframe');
    for (const { name, value } of standIn.attributes) frame.setAttribute(name, value);
    standIn.replaceWith(frame);
  }
}
