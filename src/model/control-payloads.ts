import type { JsonObject } from './json';

export type TypingStatus = 'RESPONDING' | 'LISTENING';

/** Shows or hides the typing indicator. */
export interface StatusPayload {
  type: 'status';
  status: TypingStatus;
}

export interface CommandPayload {
  type: 'command';
  command: string;
  properties?: JsonObject;
}

/** Reaches the page as the event that `actionType` names. */
export interface ApplicationActionPayload {
  type: 'executeApplicationActionCommand';
  actionType: 'custom' | 'navigate' | 'query' | 'updateFields';
  context?: string;
  customAction?: string;
  properties?: JsonObject;
}

export interface ApplicationContextPayload extends JsonObject {
  type: 'updateApplicationContextCommand';
  context?: string;
  properties?: JsonObject;
}

/** An event for the bot (`inboundEvent`) or for the page (`outboundEvent`). */
export interface EventPayload {
  type: 'inboundEvent' | 'outboundEvent';
  eventType: string;
  eventVersion?: string;
  eventData?: unknown;
  contextProperties?: JsonObject;
}

export interface FormSubmissionPayload {
  type: 'formSubmission';
  submittedFields: JsonObject;
  /** The id of the `autoSubmit` field that caused the submission. */
  partialSubmitField?: string;
  postback?: unknown;
}

/** The visitor's request to end (`closeSession`), and the server's answer, which erases the transcript. */
export interface SessionPayload {
  type: 'closeSession' | 'sessionClosed';
}

/** Travels like any message, but is never drawn or stored. */
export type ControlPayload =
  | StatusPayload
  | CommandPayload
  | ApplicationActionPayload
  | ApplicationContextPayload
  | EventPayload
  | FormSubmissionPayload
  | SessionPayload;

const CONTROL_TYPES: readonly string[] = [
  'status',
  'command',
  'executeApplicationActionCommand',
  'updateApplicationContextCommand',
  'inboundEvent',
  'outboundEvent',
  'formSubmission',
  'closeSession',
  'sessionClosed',
] satisfies ControlPayload['type'][];

export function isControlPayload(payload: { type: string }): payload is ControlPayload {
  return CONTROL_TYPES.includes(payload.type);
}
