import type { UploadAction } from '../../model/actions';
import type { WidgetContextValue } from '../context';
import { sendFiles } from './send';
import { ANY_TYPE } from './share-items';

export interface PickOptions extends Pick<UploadAction, 'accept' | 'capture'> {
  /** In bytes. */
  maxSize?: number;
}

/** Opens the file picker and sends what is chosen. Browsers allow it only during a click or key press. */
export function pickFiles(context: WidgetContextValue, { accept = '', capture, maxSize }: PickOptions): void {
  const rules = { accept: accept.toLowerCase().match(/[^\s,]+/g) ?? [ANY_TYPE], maxSize };
  const picker = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple: true,
    hidden: true,
  });
  if (capture) picker.setAttribute('capture', capture);
  picker.onchange = picker.oncancel = () => {
    picker.remove();
    sendFiles(context, picker.files ?? [], [rules]);
  };
  // Safari may discard an input that is not on the page while its picker is open.
  context.root.append(picker);
  picker.click();
}
