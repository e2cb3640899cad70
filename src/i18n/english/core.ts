/** What the conversation itself says, with or without an interface. */
export const CORE_TEXTS = {
  defaultGreetingMessage: 'Hello! I’ll be with you in a moment.',
  defaultWaitMessage: 'Still working on it. Thanks for waiting.',
  defaultSorryMessage: 'Sorry, I couldn’t get an answer. Please try again.',
};
