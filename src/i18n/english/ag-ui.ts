export const AG_UI_TEXTS = {};
