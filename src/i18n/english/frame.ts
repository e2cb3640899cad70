export const FRAME_TEXTS = {
  chatSubtitle: '',
  connecting: 'Connecting',
  connected: 'Connected',
  closing: 'Closing',
  disconnected: 'Disconnected',
  showOptions: 'More options',
  close: 'Minimize chat',
  clear: 'Clear conversation',
  endConversation: 'End conversation',
  endConversationConfirmMessage: 'End this conversation?',
  endConversationDescription: 'Its messages will be erased too.',
};
