import { useState } from 'preact/hooks';
import { EXTRAS_TEXTS } from '../../i18n/english/extras';
import { asRecord, asText } from '../../model/json';
import { useTexts, useWidget, type WidgetContextValue } from '../context';
import type { MenuItem } from '../controls/menu';
import type { GlyphName } from '../icons/icon';
import { downloadTranscript } from './download-transcript';

type OptionalAction = MenuItem & { icon: GlyphName };

function pageActions({ cx, settings, warn }: WidgetContextValue): OptionalAction[] {
  return settings.headerActions.flatMap((action, index) => {
    const { label, icon, onClick } = asRecord(action);
    const name = asText(label);
    if (name && typeof onClick === 'function') {
      const id = cx(`header-action-${index}`);
      return {
        id,
        label: name,
        icon: 'sparkle',
        source: asText(icon),
        onSelect: () => action.onClick(),
      } as const;
    }
    warn('Each of "headerActions" needs a "label" and an "onClick" function. One without is left out.');
    return [];
  });
}

/** The header actions that a page has to ask for: its own, restart, download and the large view. */
export function useOptionalActions(): OptionalAction[] {
  const widget = useWidget();
  const { cx, settings, conversation, root } = widget;
  const t = useTexts(EXTRAS_TEXTS);
  const [isLarge, setLarge] = useState(false);
  const builtIn: (OptionalAction | false)[] = [
    settings.enableRestart && {
      id: cx('restart'),
      icon: 'retry',
      label: t('restart'),
      // A failed connection shows its own notice.
      onSelect: () => void conversation.restart().catch(() => undefined),
    },
    settings.enableDownloadTranscript && {
      id: cx('download-transcript'),
      icon: 'download',
      label: t('downloadTranscript'),
      onSelect: () => downloadTranscript(widget),
    },
    settings.enableExpand &&
      !settings.embedded && {
        id: cx('expand'),
        class: cx('button-expand'),
        icon: isLarge ? 'shrink' : 'grow',
        label: t(isLarge ? 'shrink' : 'expand'),
        onSelect: () => setLarge(root.classList.toggle(cx('large'))),
      },
  ];
  return [...pageActions(widget), ...builtIn.filter((action) => action !== false)];
}
