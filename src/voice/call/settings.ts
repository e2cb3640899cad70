import { off, type Rules } from '../../model/setting-rules';

export interface CallSettings {
  /** Adds a call button and allows `startCall`, on a back end that takes calls. @default false */
  enableCall: boolean;
}

export const CALL_RULES: Rules<CallSettings> = { enableCall: off };
