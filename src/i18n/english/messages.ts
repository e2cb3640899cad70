export const MESSAGES_TEXTS = {};
