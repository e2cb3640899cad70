export const LAUNCHER_TEXTS = {
  chatTitle: 'Chat',
  /** While it is empty, `chatTitle` names the launcher. */
  chatButtonTitle: '',
  unreadMessages: '{0}, {1} unread',
  teaserDismiss: 'Dismiss',
  loadFailure: 'The chat didn’t load. Press the button to try again.',
};
