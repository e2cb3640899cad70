export const byId = (id) => document.getElementById(id);

/** Children that are strings stay text. */
export function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}
