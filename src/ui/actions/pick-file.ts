import type { UploadAction } from '../../model/actions';
import { sendFiles } from '../composer/send';
import { readShareItems } from '../composer/share-items';
import type { WidgetContextValue } from '../context';

/** Opens the file picker. What is chosen is held to the same limits as the share menu's files. */
export function pickFile(
  context: WidgetContextValue,
  { accept = '', capture }: UploadAction,
  onPicked?: () => void,
): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept });
  if (capture) picker.setAttribute('capture', capture);
  picker.onchange = () => {
    sendFiles(context, picker.files ?? [], readShareItems(context.settings.shareMenuItems, context.warn));
    onPicked?.();
  };
  picker.click();
}
