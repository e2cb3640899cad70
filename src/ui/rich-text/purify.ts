import type { Config, DOMPurify } from 'dompurify';
import { getDomPurify } from './libraries/dom-purify';

let sharedPurifier: DOMPurify | undefined;

/** Our own instance, so that a page's hooks and settings never apply. One serves all: it holds a policy name. */
export function purify(markup: string, config: Config): DocumentFragment {
  sharedPurifier ??= getDomPurify()(window);
  return sharedPurifier.sanitize(markup, { ...config, RETURN_DOM_FRAGMENT: true }) ?? new DocumentFragment();
}
