import { signal } from '@preact/signals-core';

export type Purifier = typeof import('./purifier');

/** Set once the code is here. It is code and not state, so all widgets of a page share it. */
export const purifier = signal<Purifier>();

export async function loadPurifier(): Promise<void> {
  purifier.value = await import('./purifier');
}

/** An early draft of the API had `setHTML` with other options. This method came with the standard. */
export function hasBrowserSanitizer(): boolean {
  return 'parseHTML' in Document;
}
