import type { JSX } from 'preact';
import { useWidget } from '../context';
import { Menu, type MenuItem } from '../controls/menu';
import { pickFiles } from './pick-files';
import type { ShareItem } from './share-items';
import { shareLocation } from './share-location';

export function ShareMenu({ items }: { items: readonly ShareItem[] }): JSX.Element {
  const context = useWidget();
  const { cx, settings, t, texts } = context;

  function select({ accept, maxSize }: ShareItem): void {
    if (accept) pickFiles(context, { accept: accept.join(), maxSize });
    else void shareLocation(context);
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
      onSelect: () => select(item),
    };
  }

  return (
    <Menu
      id={cx('share-menu')}
      class={cx('share-popup-list')}
      itemClass={cx('share-popup-item')}
      placement="above"
      button={{
        id: cx('share-button'),
        class: cx('footer-button', 'button-upload'),
        // A paper clip would promise files.
        icon: items.some(({ accept }) => accept) ? 'shareMenu' : 'shareMenuLocation',
        source: settings.icons.shareMenu ?? undefined,
        label: t('upload'),
        'data-hotkey': 'shareMenu',
      }}
      items={items.map(toMenuItem)}
    />
  );
}
