import type { Action } from '../../model/actions';
import type { Payload } from '../../model/payloads';
import { translateItem } from './items';
import type { Question } from './questions';
import type { Wording } from './receipt';
import { textAt, type AppResponse } from './response';

function chipsOf({ suggestions, linkOut }: AppResponse, { t }: Wording): Action[] {
  const chips = suggestions.map((label): Action => ({ type: 'postback', label, postback: label }));
  const url = textAt(linkOut, 'openUrlAction.url') ?? textAt(linkOut, 'url');
  if (url) chips.push({ type: 'url', label: t('linkOut', textAt(linkOut, 'destinationName') ?? url), url });
  return chips;
}

/** Everything that a response shows, in order, with its chips under the last. */
export function toPayloads(response: AppResponse, wording: Wording, question?: Question): Payload[] {
  const payloads = response.items.flatMap((item) => translateItem(item, wording));
  if (question) payloads.push(question.payload);
  const globalActions = chipsOf(response, wording);
  if (!globalActions.length) return payloads;
  // A canvas stays where it first appeared, so chips go under the last thing that is new.
  const index = payloads.findLastIndex(({ type }) => type !== 'canvas');
  const last = payloads[index];
  if (last) payloads[index] = { ...last, globalActions };
  else payloads.push({ type: 'text', text: '', globalActions });
  return payloads;
}
