export const GOOGLE_ACTIONS_TEXTS = {};
