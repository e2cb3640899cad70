import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Action } from '../../model/actions';
import { useEntry, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { actionLabel } from './action-label';
import { useAction } from './use-action';

export function ActionButton({ action }: { action: Action }): VNode {
  const { cx, t, settings } = useWidget();
  const { run, isDisabled } = useAction(action);
  const [brokenUrl, setBrokenUrl] = useState<string>();
  const { type, style, displayType, imageUrl, tooltip } = action;
  const label = actionLabel(action, t);
  const isOldLink = useEntry()?.isRestored && settings.enableOldLinkAdvisory && 'url' in action;
  const hasImage = imageUrl && imageUrl !== brokenUrl;
  const isIcon = hasImage && (displayType === 'icon' || displayType === 'image' || !action.label);

  return (
    <button
      type="button"
      // Pages written for Oracle's SDK style every action through `action-postback`.
      class={cx(
        'action-button action-postback',
        type !== 'postback' && `action-${type}`,
        style && `action-${style}`,
        isIcon
          ? `action-as-${displayType === 'image' ? 'image' : 'icon'}`
          : displayType === 'link' && 'action-as-link',
      )}
      title={isOldLink ? t('oldLinkAdvisory') : (tooltip ?? (isIcon ? label : undefined))}
      aria-label={isIcon ? label : undefined}
      aria-disabled={isDisabled || undefined}
      aria-haspopup={type === 'popup' ? 'dialog' : undefined}
      onClick={run}
    >
      {hasImage && (
        <img class={cx('action-image')} src={imageUrl} alt="" onError={() => setBrokenUrl(imageUrl)} />
      )}
      {!isIcon && <span dir="auto">{label}</span>}
      {!isIcon && type === 'url' && <Icon name="externalLink" class={cx('action-mark')} />}
    </button>
  );
}
