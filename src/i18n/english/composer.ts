export const COMPOSER_TEXTS = {};
