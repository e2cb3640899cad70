/** The labels of the controls, which are drawn before the rest of voice has loaded. */
export const VOICE_CONTROL_TEXTS = {
  audioResponseOff: 'Read answers aloud',
  audioResponseOn: 'Stop reading answers aloud',
  speak: 'Speak a message',
  switchToKeyboard: 'Stop listening and type',
  recognitionTextPlaceholder: 'Listening…',
  errorSpeechStartRecognition: 'Listening could not start. Try again, or type your message.',
};
