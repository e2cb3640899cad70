import type { Clients } from './clients';
import type { Tokens } from './tokens';

/** What the transports share. */
export interface Protocol {
  clients: Clients;
  tokens: Tokens;
  /** Sees each frame first. With `false`, the frame goes no further. */
  screen(text: string): boolean;
}
