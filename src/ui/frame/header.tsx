import type { JSX } from 'preact';
import { useWidget } from '../context';
import { PageSlot } from '../controls/page-slot';
import { Icon } from '../icons/icon';
import { HeaderActions } from './header-actions';

/** In the order of the status codes. Each is a text key and a class. */
const STATUS_NAMES = ['connecting', 'connected', 'closing', 'disconnected'] as const;

export function Header(): JSX.Element {
  const { cx, t, settings } = useWidget();
  const { logo } = settings.icons;
  const subtitle = t('chatSubtitle');
  return (
    <div class={cx('header', settings.enableDraggableWidget && !settings.embedded && 'draggable')}>
      {logo !== null && logo !== '' && <Icon name="logo" class={cx('logo')} />}
      <div class={cx('header-info-wrapper')}>
        <div id={cx('title')} class={cx('title')}>
          {t('chatTitle')}
        </div>
        {subtitle ? (
          <div class={cx('subtitle')}>{subtitle}</div>
        ) : (
          settings.showConnectionStatus && <ConnectionStatus />
        )}
      </div>
      <div class={cx('header-gap')} />
      <PageSlot element={settings.customHeaderElementId} class={cx('header-custom-element')} />
      <HeaderActions />
    </div>
  );
}

function ConnectionStatus(): JSX.Element {
  const { cx, t, conversation } = useWidget();
  const status = STATUS_NAMES[conversation.connection.status.value];
  return (
    <div class={cx('connection-status', status)} role="status">
      {t(status)}
    </div>
  );
}
