import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { OVERLAYS_TEXTS } from '../../i18n/english/overlays';
import { asBoolean, asChoice } from '../../model/json';
import { safeUrl } from '../../model/url';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { Icon } from '../icons/icon';
import { SandboxedFrame } from '../rich-text/sandboxed-frame';
import { Dialog } from './dialog';

export interface WebviewProps {
  /** Absolute. */
  url: string;
  onClose: () => void;
}

/** A linked page inside the widget, as `webViewConfig` describes it. */
export function Webview({ url, onClose }: WebviewProps): VNode {
  const { cx, look } = useWidget();
  const t = useTexts(OVERLAYS_TEXTS);
  const config = look.value.webViewConfig;
  const [isDismissed, setDismissed] = useState(false);
  const closeButton = useRef<HTMLButtonElement>(null);

  const name = config.accessibilityTitle || t('webViewAccessibilityTitle');
  const closeLabel = config.closeButtonLabel || t('webViewClose');
  const closeButtonType = asChoice(config.closeButtonType, ['label', 'iconWithLabel']) ?? 'icon';
  const info = config.errorInfoText || t('webViewErrorInfoText');
  const [, before, linkLabel = info, after] = /^(.*?)\{0\}(.*?)\{\/0\}(.*)$/s.exec(info) ?? [];

  function dismiss(): void {
    closeButton.current?.focus();
    setDismissed(true);
  }

  const header = (
    <div class={cx('header', 'webview-header')}>
      <span class={cx('dialog-title', 'webview-title')} dir="auto">
        {config.title ?? new URL(url).host}
      </span>
      <button
        ref={closeButton}
        type="button"
        class={cx('icon', 'header-button', 'webview-close')}
        title={closeLabel}
        aria-label={closeLabel}
        data-first-focus
        onClick={onClose}
      >
        {closeButtonType !== 'label' && <Icon name="close" source={config.closeButtonIcon} />}
        {closeButtonType !== 'icon' && closeLabel}
      </button>
    </div>
  );

  return (
    <Dialog
      kind="sheet"
      class={cx('webview-container', asChoice(config.size, ['full']) && 'webview-full')}
      label={config.title || name}
      header={header}
      onClose={onClose}
    >
      <SandboxedFrame
        src={url}
        title={name}
        name={cx('webview')}
        class={cx('webview')}
        referrerPolicy={config.referrerPolicy || 'no-referrer-when-downgrade'}
        sandbox={[config.sandbox].flat().join(' ') || undefined}
      />
      {/* A browser never tells that a page refused to be framed, so the way out is always offered. */}
      {asBoolean(config.errorInfoBar) !== false && !isDismissed && (
        <div class={cx('webview-info')}>
          <span>
            {before}
            <a class={cx('webview-link')} href={safeUrl(url)} target="_blank" rel="noopener noreferrer">
              {linkLabel}
            </a>
            {after}
          </span>
          <IconButton
            icon="close"
            label={config.errorInfoDismissLabel || t('webViewErrorInfoDismiss')}
            onClick={dismiss}
          />
        </div>
      )}
    </Dialog>
  );
}
