export const AG_UI_TEXTS = {
  interruptApprove: 'Yes',
  interruptCancel: 'Cancel',
  interruptDecline: 'No',
  interruptExpired: 'That question is no longer open. Please ask again.',
  interruptQuestion: 'Shall I go on?',
  reasoning: 'Reasoning',
};
