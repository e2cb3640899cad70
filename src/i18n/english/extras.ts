/** The optional tools on answers, and the prompts in an empty chat. */
export const EXTRAS_TEXTS = {
  answerCopy: 'Copy the answer',
  answerHelpful: 'Good answer',
  answerUnhelpful: 'Poor answer',
  codeCopy: 'Copy the code',
  starterPrompts: 'Ways to start',
};
