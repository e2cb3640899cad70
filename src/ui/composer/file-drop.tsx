import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { createTeardown } from '../../model/teardown';
import { useWidget } from '../context';
import { sendFiles } from './send';
import type { ShareItem } from './share-items';

/** Takes files that are pasted into the text box or dropped anywhere on the open widget. */
export function FileDrop({ items }: { items: readonly ShareItem[] }): JSX.Element | null {
  const context = useWidget();
  const { cx, input, t } = context;
  const isOver = useSignal(false);

  useLayoutEffect(() => {
    const box = input.current;
    const zone = box?.closest(`.${cx('widget')}`);
    if (!box || !zone) return;
    const { listen, run } = createTeardown();

    /** Keeps the browser from opening the file, and a drop zone of the page from taking it too. */
    function claim(event: Event, data: DataTransfer | null): data is DataTransfer {
      if (!data?.types.includes('Files')) return false;
      event.preventDefault();
      event.stopPropagation();
      return true;
    }

    listen(zone, 'dragover', (event: DragEvent) => (isOver.value = claim(event, event.dataTransfer)));
    listen(zone, 'dragleave', (event: DragEvent) => {
      if (!zone.contains(event.relatedTarget as Node | null)) isOver.value = false;
    });
    listen(zone, 'drop', (event: DragEvent) => {
      isOver.value = false;
      if (claim(event, event.dataTransfer)) sendFiles(context, event.dataTransfer.files, items);
    });
    listen(box, 'paste', (event: ClipboardEvent) => {
      const data = event.clipboardData;
      // Office programs put a picture of the copied text beside the text itself.
      const isRichText = data?.types.includes('text/html') && data.getData('text/plain');
      if (!isRichText && claim(event, data)) sendFiles(context, data.files, items);
    });
    return run;
  }, [items]);

  return isOver.value ? <div class={cx('drop-hint')}>{t('dropHint')}</div> : null;
}
