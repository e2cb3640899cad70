/** Ten random characters. Not `crypto.randomUUID`, which plain-HTTP pages lack. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => (byte % 36).toString(36)).join('');
}

/** Five random digits, the tail of Oracle's user and request ids. */
export function randomDigits(): number {
  return 10_000 + ((crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) % 90_000);
}
