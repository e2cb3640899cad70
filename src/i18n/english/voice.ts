export const VOICE_TEXTS = {};
