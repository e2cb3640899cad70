import type { Action } from '../../model/actions';
import { asArray, asChoice, asRecord, asText, type JsonObject } from '../../model/json';
import { toLabel } from './text';

/** What the client pushes as `user_action`. */
export interface UserAction extends JsonObject {
  type: string;
  payload: unknown;
}

export function userEvent(name: unknown, payload: unknown = {}): UserAction {
  return { type: 'user_event', payload: { name, payload } };
}

export function touchMessage(payload: JsonObject): UserAction {
  return { type: 'user_message', payload: { ...payload, input_type: 'touch' } };
}

/** A button that carries what it sends, so that it works from history too. */
export function sending(label: string | undefined, userAction: UserAction): Action {
  return { type: 'postback', label, postback: { userAction } };
}

export function toButton(value: unknown): Action | undefined {
  const { type, title, url, payload, event } = asRecord(value);
  const label = toLabel(title);
  if (type === 'web_url') return { type: 'url', label, url: asText(url) };
  if (type === 'phone_number') return { type: 'call', label, phoneNumber: asText(payload) ?? '' };
  if (type === 'postback') return sending(label, userEvent(payload));
  return type === 'event' ? sending(label, userEvent(event, payload)) : undefined;
}

export function toButtons(...values: unknown[]): Action[] {
  return values.flat().flatMap((value) => toButton(value) ?? []);
}

export function toQuickReplies(replies: unknown): Action[] {
  return asArray(replies).flatMap((reply): Action | [] => {
    const { content_type: kind, title, image_url, capture } = asRecord(reply);
    const look = { label: toLabel(title), imageUrl: asText(image_url) };
    const files = asChoice(kind, ['file', 'image', 'audio', 'video']);
    if (kind === 'location') return { type: 'location', ...look };
    if (!files)
      return look.label ? { ...sending(look.label, touchMessage({ text: look.label })), ...look } : [];
    const accept = files === 'file' ? undefined : `${files}/*`;
    return { type: 'upload', ...look, accept, capture: asChoice(capture, ['user', 'environment']) };
  });
}
