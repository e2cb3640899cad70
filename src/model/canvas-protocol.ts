/** The widget posts this to a canvas page once it has loaded, with the port that carries all the rest. */
export const CANVAS_GREETING = 'switchboard:canvas';

/** `BLOCKED` means that the text was dropped, because the bot is still answering or no longer listens. */
export type QueryStatus = 'READY' | 'BLOCKED' | 'UNKNOWN';

export type ToCanvas =
  | { type: 'update'; state: unknown }
  | { type: 'mark'; name: string }
  | { type: 'result'; id: number; status: QueryStatus };

export type FromCanvas = { type: 'query'; id: number; text: string } | { type: 'state'; state: unknown };
