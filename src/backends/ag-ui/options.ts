import type { JsonObject } from '../../model/json';
import type { UploadOptions } from '../backend';
import type { HttpOptions } from '../http-client';

/** A function of the page that the agent may call. */
export interface AgUiTool {
  name: string;
  description: string;
  /** The JSON Schema of the arguments. */
  parameters?: JsonObject;
  /**
   * The result goes back to the agent, as JSON unless it is a string, and so does the message of an error.
   * A model wrote the arguments: check them. `signal` is aborted when the visitor stops the answer.
   */
  run(input: JsonObject, options: { signal: AbortSignal }): unknown;
}

export interface AgUiContext {
  description: string;
  /** Anything but a string is sent as JSON. */
  value: unknown;
}

export interface AgUiOptions extends HttpOptions {
  type: 'ag-ui';
  /** A function is called for each run. */
  tools?: AgUiTool[] | (() => AgUiTool[]);
  /** What the agent should know of the page. A function is called for each run. */
  context?: AgUiContext[] | (() => AgUiContext[]);
  /** The shared state that each conversation starts with. @default {} */
  state?: JsonObject;
  /** Sent with each run as it is. @default {} */
  forwardedProps?: JsonObject;
  /** Stores a file and gives an address that the agent can read. Without it, files of up to 5 MB travel inline. */
  upload?(file: File, options: UploadOptions): Promise<string>;
}
