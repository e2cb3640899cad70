import { array, off, type Rules } from '../../model/setting-rules';

/** Tools that Oracle's SDK lacks, so all are off until asked for. */
export interface ExtrasSettings {
  /** Puts a copy button under each text answer and on each block of code. @default false */
  enableCopy: boolean;
  /** Puts thumbs up and down under each text answer, and raises `feedback`. @default false */
  enableFeedback: boolean;
  /** Texts that the visitor can send with one press, offered until they have said something. */
  starterPrompts: string[];
}

export const EXTRAS_RULES: Rules<ExtrasSettings> = {
  enableCopy: off,
  enableFeedback: off,
  starterPrompts: array(),
};
