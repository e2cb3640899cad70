/** The browser tells a classic script its own address only while it first runs. */
const SCRIPT = (globalThis.document as Document | undefined)?.currentScript as HTMLScriptElement | null;

/** The address of an optional file beside the single file, unless that was inlined or bundled. */
export function besideScript(path: string): string | undefined {
  return SCRIPT?.src.startsWith('http') ? new URL(path, SCRIPT.src).href : undefined;
}
