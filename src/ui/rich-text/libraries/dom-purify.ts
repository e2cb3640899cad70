import createPurifier from 'dompurify';

/** A function, so that the single file can set the library up on first use (`.ci/build/single-file.ts`). */
export const getDomPurify = (): typeof createPurifier => createPurifier;
