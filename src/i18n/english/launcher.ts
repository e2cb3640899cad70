export const LAUNCHER_TEXTS = {};
