/**
 * Setting these two up would be a tenth of the start-up time. They are reached through functions so that the
 * single file can leave that to the first call (see `.ci/build/single-file.ts`).
 */
import createPurifier from 'dompurify';
import * as marked from 'marked';

export const getDomPurify = (): typeof createPurifier => createPurifier;
export const getMarked = (): typeof marked => marked;
