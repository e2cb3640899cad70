import type { Action } from '../../model/actions';
import type { Payload } from '../../model/payloads';

/** The actions of a payload that are drawn as stars. */
export function starsOf({ actions = [], channelExtensions }: Payload): Action[] {
  return channelExtensions?.displayType === 'stars' ? actions.filter(({ type }) => type === 'postback') : [];
}
