import type { JsonObject } from '../../../src/model/json';

/** One request, after the service has checked it. */
export interface Turn {
  input: JsonObject;
  /** The session's context with the request's merged in. When stateless, the request's alone. */
  context: JsonObject;
  /** Where the server's own pictures and pages are. */
  origin: string;
}

export interface Answer {
  /** `generic`, and perhaps `actions`. */
  output: JsonObject;
  /** Merged into the context. `skip_user_input` lasts for one turn. */
  context?: JsonObject;
}

/** What the protocol leaves to the bot. */
export type Assistant = (turn: Turn) => Answer | Promise<Answer>;
