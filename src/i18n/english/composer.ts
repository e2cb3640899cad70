/** The text box, the share menu and the notices above them. */
export const COMPOSER_TEXTS = {
  inputPlaceholder: 'Write a message',
  send: 'Send',
  stopResponse: 'Stop the answer',

  upload: 'Attach or share',
  shareVisual: 'Photo or video',
  shareAudio: 'Audio',
  shareFile: 'File',
  shareLocation: 'Location',
  shareCustom: 'File ({0})',
  dropHint: 'Drop files to send them',

  requestLocation: 'Finding your location…',
  requestLocationDeniedPermission:
    'Location access is blocked. Allow it in your browser’s settings, or type your address.',
  requestLocationDeniedTimeout: 'Finding your location took too long. Try again, or type your address.',
  requestLocationDeniedUnavailable: 'Your location couldn’t be found. Try again, or type your address.',

  connectionFailureMessage: 'We can’t reach the assistant right now.',
  connectionRetryLabel: 'Try again',
  reconnecting: 'Reconnecting…',
  connect: 'Connect',
  conversationEnded: 'This conversation has ended.',
  startAgain: 'Start again',
  dismissNotice: 'Dismiss',
  hiddenMessageFailed: 'The assistant may have missed a request from this page.',
  sendNotConnected: 'Not sent, because the chat isn’t connected.',
  sendTooLong: 'This message is too long. Shorten it to {0} characters or fewer.',
  sendOutboxFull: 'Too many messages are waiting. Send this one when the connection is back.',
  sendInvalid: 'This message can’t be sent. Change it and try again.',
};
