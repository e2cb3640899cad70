export const OVERLAYS_TEXTS = {
  dialogBack: 'Back',
  dialogClose: 'Close',
  embeddedContent: 'Embedded content',
  imageViewer: 'Picture',
  imageViewerClose: 'Close the picture',
  noText: 'No',
  oldLinkAdvisory: 'This link is from an earlier conversation. What it leads to may have changed.',
  webViewAccessibilityTitle: 'Linked page',
  webViewClose: 'Done',
  webViewErrorInfoDismiss: 'Dismiss',
  webViewErrorInfoText: 'Page not showing? {0}Open it in a new tab{/0}.',
  yesText: 'Yes',
};
