export const TRANSCRIPT_TEXTS = {};
