/** All that a conversation in words alone never shows. Split builds fetch it when it is first needed. */
export { ActionDropdown } from '../actions/action-dropdown';
export { CallView } from '../call/call-view';
export { FormView } from '../forms/form-view';
export { MessageNotes } from '../messages/message-notes';
export { PayloadView } from '../messages/payload-view';
export { Popup } from '../messages/popup';
export { Rating } from '../messages/rating';
export { ConfirmDialog } from '../overlays/confirm-dialog';
export { Webview } from '../overlays/webview';

export const CSS = Object.values(
  import.meta.glob<string>('../../../styles/rich/*.css', {
    query: '?inline',
    import: 'default',
    eager: true,
  }),
).join('');
