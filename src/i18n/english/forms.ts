export const FORMS_TEXTS = {};
