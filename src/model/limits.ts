/** Set well above real use. A message past any of them becomes a visible refusal. */
export const LIMITS = {
  /** Characters in all the strings and keys of one message. */
  messageLength: 2_000_000,
  /** Characters in one text. */
  textLength: 200_000,
  /** Objects and lists inside one another. */
  depth: 64,
  /** Rows, cards, options or actions in one list. */
  listLength: 2_000,
  /** Objects and lists in one message. */
  parts: 25_000,
  /** Messages from the server in one second. Pieces of a stream do not count. */
  messagesPerSecond: 20_000,
  /** Messages that wait for the connection. */
  outboxLength: 200,
  /** Bytes in one upload. */
  uploadSize: 25 * 1024 * 1024,
} as const;

/** Accents piled on one letter, or one word of a shaped script: the time to lay out either grows with its square. */
const ENDLESS_RUN = /(?<!\p{M})\p{M}{500}|(?<![\u0590-\u206f])[\u0590-\u206f]{5000}/u;

/** Stops at the first limit that is passed, so a huge or circular value costs little. */
export function exceedsLimits(value: unknown): boolean {
  let length = 0;
  let parts = 0;

  function exceeds(item: unknown, depth: number): boolean {
    if (typeof item === 'string') {
      length += item.length;
      if (length > LIMITS.messageLength || ENDLESS_RUN.test(item)) return true;
      // A picture may travel inline as a data: address, which is longer than any text.
      return item.length > LIMITS.textLength && !isDataUrl(item);
    }
    if (typeof item !== 'object' || item === null) return false;
    if (depth > LIMITS.depth || ++parts > LIMITS.parts) return true;
    const members = Object.entries(item);
    if (members.length > LIMITS.listLength) return true;
    return members.some(([key, member]) => exceeds(key, depth) || exceeds(member, depth + 1));
  }

  return exceeds(value, 0);
}

function isDataUrl(text: string): boolean {
  return /^data:[\w/+.-]+;base64,[\w+/=]+$/.test(text);
}
