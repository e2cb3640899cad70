/** Rewrites only what differs, because replacing a text node's data drops any selection within it. */
function patchText(current: Text, { data }: Text): void {
  const old = current.data;
  if (old === data) return;
  let same = data.startsWith(old) ? old.length : 0;
  while (same < old.length && old[same] === data[same]) same++;
  current.replaceData(same, old.length - same, data.slice(same));
}

function hasSameTag(current: Node, next: Node): boolean {
  if (!(current instanceof Element && next instanceof Element)) return false;
  return (
    current.localName === next.localName &&
    current.attributes.length === next.attributes.length &&
    [...next.attributes].every(({ name, value }) => current.getAttribute(name) === value)
  );
}

/** Gives `parent` the children of `model`, keeping every node that it can. */
export function patchChildren(parent: Node, model: Node): void {
  let current = parent.firstChild;
  for (const next of [...model.childNodes]) {
    const following = current?.nextSibling ?? null;
    if (!current) parent.appendChild(next);
    else if (current instanceof Text && next instanceof Text) patchText(current, next);
    else if (hasSameTag(current, next)) patchChildren(current, next);
    else current.replaceWith(next);
    current = following;
  }
  while (current) {
    const following = current.nextSibling;
    current.remove();
    current = following;
  }
}
