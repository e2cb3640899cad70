/**
 * Stands in for Google's `interactive_canvas.min.js` in a page that the widget frames. It talks only to a parent
 * on the page's own origin, or on one that the script tag lists in `data-origins`.
 */
import { CANVAS_GREETING, type FromCanvas, type QueryStatus, type ToCanvas } from './model/canvas-protocol';

interface Callbacks {
  onUpdate?(state: unknown): unknown;
  onTtsMark?(name: string): unknown;
}

/** A promise that is settled from outside. */
function later<T>(): [Promise<T>, (value: T) => void] {
  let settle!: (value: T) => void;
  return [new Promise<T>((resolve) => (settle = resolve)), settle];
}

const listed = document.currentScript?.dataset.origins?.match(/[^\s,]+/g) ?? [];
const origins = [location.origin, ...listed.map((origin) => origin.replace(/\/$/, ''))];
const [callbacks, setCallbacks] = later<Callbacks>();
const [port, setPort] = later<MessagePort | undefined>();
const queries: ((status: QueryStatus) => void)[] = [];

async function hear(message: ToCanvas): Promise<void> {
  if (message.type === 'result') return queries[message.id]?.(message.status);
  // What comes before `ready` waits for it, in order.
  const listener = await callbacks;
  if (message.type === 'update') listener.onUpdate?.(message.state);
  else listener.onTtsMark?.(message.name);
}

async function post(message: FromCanvas): Promise<boolean> {
  const open = await port;
  open?.postMessage(message);
  return Boolean(open);
}

if (parent === window) setPort(undefined);

addEventListener('message', ({ data, source, origin, ports: [offered] }) => {
  if (data !== CANVAS_GREETING || source !== parent || !offered) return;
  if (origins.includes(origin)) {
    offered.onmessage = (event: MessageEvent<ToCanvas>): void => void hear(event.data);
    setPort(offered);
  } else {
    console.warn(
      `[canvas] ${origin} may not drive this page. To allow it, add it to data-origins on the script tag.`,
    );
    setPort(undefined);
  }
});

Object.assign(window, {
  interactiveCanvas: {
    ready: (given: Callbacks = {}): void => setCallbacks(given),
    async sendTextQuery(text: string): Promise<QueryStatus> {
      const [status, setStatus] = later<QueryStatus>();
      return (await post({ type: 'query', id: queries.push(setStatus) - 1, text })) ? status : 'UNKNOWN';
    },
    setCanvasState: (state: unknown): void => void post({ type: 'state', state }),
    // The widget's header never lies over the page.
    getHeaderHeightPx: (): Promise<number> => Promise.resolve(0),
  },
});
