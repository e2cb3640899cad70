import { defineChatElement } from './sdk/chat-element';
import { defineWebSDK } from './sdk/web-sdk';
import * as panel from './ui/frame/panel';
import { mountInterface } from './ui/mount';
import * as fullPanel from './ui/parts/optional';
import * as purifierPart from './ui/parts/purifier';
import { purifier } from './ui/parts/purifier-loader';

interface Loaders {
  define?: ((dependencies: string[], factory: () => unknown) => void) & { amd?: unknown };
  /** SystemJS. It makes a module of a plain script by taking the last global that the script set. */
  System?: object;
}

purifier.value = purifierPart;
const WebSDK = defineWebSDK((widget) => mountInterface(widget, panel, fullPanel));
Object.assign(globalThis, { WebSDK });
defineChatElement(WebSDK);

// An anonymous `define` from a plain script tag would break the page's next `require`.
const { define, System } = globalThis as Loaders;
const script = (globalThis.document as Document | undefined)?.currentScript as HTMLScriptElement | null;
const isForRequireJs = script?.hasAttribute('data-requiremodule');
const isForSystemJs = System && (script?.async ?? true) && !('requirejs' in globalThis);
if (define?.amd && (isForRequireJs || isForSystemJs)) define([], () => WebSDK);
