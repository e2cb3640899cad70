/** Short ways to write the parts that many exhibits share. */

export const address = (path) => `${location.origin}/${path}`;
export const text = (words) => ({ type: 'text', text: words });
export const choice = (label) => ({ type: 'postback', label, postback: { chosen: label } });
export const field = (label, value) => ({ displayType: 'text', label, value });
export const picture = (name, title) => ({
  type: 'attachment',
  attachment: { type: 'image', url: address(`products/${name}.svg`), title, alt: title },
});
