export const CALL_TEXTS = {};
