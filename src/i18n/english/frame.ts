export const FRAME_TEXTS = {};
