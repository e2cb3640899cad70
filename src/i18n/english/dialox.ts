export const DIALOX_TEXTS = {};
