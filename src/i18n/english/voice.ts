/** The labels of the controls, which are drawn before the rest of voice has loaded. */
export const VOICE_CONTROL_TEXTS = {
  audioResponseOff: 'Read answers aloud',
  audioResponseOn: 'Stop reading answers aloud',
  speak: 'Speak a message',
  switchToKeyboard: 'Stop listening and type',
  recognitionTextPlaceholder: 'Listening…',
  errorSpeechStartRecognition: 'Listening could not start. Try again, or type your message.',
};

export const VOICE_TEXTS = {
  ...VOICE_CONTROL_TEXTS,
  attachment_audio: 'A sound recording',
  attachment_file: 'A file',
  attachment_image: 'A picture',
  attachment_video: 'A video',
  card: 'Card {0}',
  itemIterator: 'Item {0}',
  linkField: 'There is a link to {0}',
  utteranceGeneric: 'There is a new message.',
  errorSpeechInterrupted: 'The speech connection was lost. Try again, or type your message.',
  errorSpeechInvalidUrl: 'Voice input is not set up here. Please type your message.',
  errorSpeechMultipleConnection: 'The microphone is already listening.',
  errorSpeechNoEngine: 'This browser cannot recognise speech. Please type your message.',
  errorSpeechNoMicrophone: 'No working microphone was found. Connect one, or type your message.',
  errorSpeechNoResponse: 'The speech service did not answer. Try again, or type your message.',
  errorSpeechTooMuchTimeout: 'That was too long to recognise. Try a shorter message.',
  errorSpeechUnavailable: 'To speak, allow this site to use the microphone. You can also type.',
  errorSpeechUnsupportedLocale: 'Voice input does not support this language. Please type your message.',
  noSpeechTimeout: 'Nothing was heard. Try again, or type your message.',
  errorTtsBlocked: 'Your browser blocked the sound. Click or tap the page to hear the next answers.',
  errorTtsFailed: 'The answer could not be read aloud.',
  errorTtsNoVoice: 'This browser has no voice to read answers aloud.',
};
