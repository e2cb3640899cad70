/** The controls that only a setting brings. */
export const EXTRAS_TEXTS = {
  answerCopy: 'Copy the answer',
  answerHelpful: 'Good answer',
  answerUnhelpful: 'Poor answer',
  codeCopy: 'Copy the code',
  starterPrompts: 'Ways to start',

  suggestions: 'Suggestions',
  suggestionsHint: 'Suggestions: {0}. Use the arrow keys to choose one.',

  languageSelectDropdown: 'Chat language',
  language_detect: 'Detect language',
  expand: 'Larger view',
  shrink: 'Smaller view',
  restart: 'Start over',
  downloadTranscript: 'Download transcript',
  moveWidget: 'Move the chat with the arrow keys',
  resizeWidget: 'Resize the chat with the arrow keys',
};
