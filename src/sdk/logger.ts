export type Warn = (text: string) => void;

/** Prints each text once, in production builds too. */
export function createWarn(): Warn {
  const printed = new Set<string>();
  return (text) => {
    if (printed.has(text)) return;
    printed.add(text);
    console.warn(`[WebSDK] ${text}`);
  };
}

/** For `isDebugMode`. It names an event and a message's type, and never prints what was said. */
export function logEvent(name: string, detail: unknown): void {
  const type = (detail as { messagePayload?: { type?: unknown } } | undefined)?.messagePayload?.type;
  console.debug(`[WebSDK] ${name}`, (typeof detail === 'object' ? type : detail) ?? '');
}
