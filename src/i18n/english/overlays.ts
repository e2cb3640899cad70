export const OVERLAYS_TEXTS = {
  dialogBack: 'Back',
  dialogClose: 'Close',
  imageViewer: 'Picture',
  imageViewerClose: 'Close the picture',
  noText: 'No',
  webViewAccessibilityTitle: 'Linked page',
  webViewClose: 'Done',
  webViewErrorInfoDismiss: 'Dismiss',
  webViewErrorInfoText: 'Page not showing? {0}Open it in a new tab{/0}.',
  yesText: 'Yes',
};
