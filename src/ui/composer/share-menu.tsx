import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useWidget } from '../context';
import { Menu, type MenuItem } from '../controls/menu';
import { sendFiles } from './send';
import type { ShareItem } from './share-items';
import { shareLocation } from './share-location';

export function ShareMenu({ items }: { items: readonly ShareItem[] }): JSX.Element {
  const context = useWidget();
  const { cx, t, texts } = context;
  const pickerRef = useRef<HTMLInputElement>(null);

  function pickFiles(item: ShareItem): void {
    const picker = pickerRef.current;
    if (!picker) return;
    picker.accept = String(item.accept);
    picker.onchange = () => {
      sendFiles(context, picker.files ?? [], [item]);
      // Otherwise the same file, chosen again, would be no change.
      picker.value = '';
    };
    picker.click();
  }

  function customLabel({ id, label }: ShareItem): string {
    const fallback = id === 'all' ? t('shareFile') : t('shareCustom', id.replaceAll('_', ', ').toUpperCase());
    return texts.find(`share_${id}`) || label || fallback;
  }

  function toMenuItem(item: ShareItem, index: number): MenuItem {
    const { kind } = item;
    return {
      id: cx(`share-${kind ? item.id : `custom-${index}`}`),
      label: kind ? t(`share${kind}`) : customLabel(item),
      icon: `shareMenu${kind ?? 'File'}`,
      source: item.icon,
      hotkey: kind && `shareMenu${kind}`,
      onSelect: () => (item.accept ? pickFiles(item) : void shareLocation(context)),
    };
  }

  return (
    <>
      <Menu
        id={cx('share-menu')}
        class={cx('share-popup-list')}
        itemClass={cx('share-popup-item')}
        placement="above"
        button={{
          id: cx('share-button'),
          class: cx('footer-button', 'button-upload'),
          icon: 'shareMenu',
          label: t('upload'),
          'data-hotkey': 'shareMenu',
        }}
        items={items.map(toMenuItem)}
      />
      <input ref={pickerRef} type="file" multiple hidden />
    </>
  );
}
