import { MESSAGES_TEXTS } from './messages';

/** Cards, media and the other messages that are more than words and buttons. */
export const RICH_MESSAGES_TEXTS = {
  ...MESSAGES_TEXTS,
  actionOptions: 'Options',
  activityDone: 'Done',
  activityFailed: 'Failed',
  activityRunning: 'In progress',
  attachmentAudioFallback: 'This recording can’t be played here, but you can {0}download it{/0}.',
  attachmentTranscript: 'Transcript',
  attachmentVideoFallback: 'This video can’t be played here, but you can {0}download it{/0}.',
  card: 'Card {0}',
  cardImagePlaceholder: 'Picture on the card',
  cardNavNext: 'Next card',
  cardNavPrevious: 'Previous card',
  download: 'Download',
  imageViewerOpen: 'Enlarge the picture',
  llmGenerated: 'Written by AI',
  messageError: 'Something went wrong.',
  messageSources: 'Sources ({0})',
  messageTooFast: 'Messages came too fast, so some aren’t shown.',
  messageTooLarge: 'This message is too large to show.',
  messageUnsupported: 'This message can’t be shown.',
  openMap: 'Open Map',
  ratingStar: 'Rate it {0}',
  receipt: 'Receipt',
  receiptOrder: 'Order {0}',
};
