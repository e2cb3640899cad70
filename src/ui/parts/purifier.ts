/** All that needs DOMPurify: SVG icons, and a bot's markup in a browser without a sanitiser of its own. */
export { purify } from '../rich-text/purify';
export { svgFromMarkup, withoutNames } from '../rich-text/svg';
