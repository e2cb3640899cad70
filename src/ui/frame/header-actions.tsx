import type { JSX } from 'preact';
import { useWidget, type WidgetContextValue } from '../context';
import { IconButton } from '../controls/icon-button';
import { Menu, type MenuItem } from '../controls/menu';
import type { GlyphName } from '../icons/icon';

export interface HeaderAction extends MenuItem {
  icon: GlyphName;
  /** Stays a button when the others fold into the menu. */
  isPinned?: boolean;
}

const MOST_UNFOLDED = 2;

function listActions(widget: WidgetContextValue): HeaderAction[] {
  const { cx, t, settings, conversation, optional } = widget;
  const actions: (HeaderAction | false | undefined)[] = [
    optional?.callAction(widget),
    optional?.narrationAction(widget),
    settings.enableClearMessage && {
      id: cx('clear'),
      class: cx('button-clear'),
      icon: 'clearHistory',
      hotkey: 'clearHistory',
      label: t('clear'),
      onSelect: conversation.erase,
    },
    !settings.embedded && {
      id: cx('collapse'),
      class: cx('button-close'),
      icon: 'collapse',
      hotkey: 'collapse',
      label: t('close'),
      onSelect: conversation.presence.close,
    },
    settings.enableEndConversation && {
      id: cx('end-conversation'),
      icon: 'close',
      hotkey: 'close',
      label: t('endConversation'),
      isPinned: true,
      onSelect: () => confirmEnd(widget),
    },
  ];
  return actions.filter((action) => !!action);
}

function confirmEnd({ t, settings, conversation, overlays }: WidgetContextValue): void {
  async function end(): Promise<void> {
    await conversation.end();
    // An embedded chat cannot be opened again, which is what starts the next conversation.
    if (settings.embedded && !conversation.connection.isWanted()) conversation.presence.open();
  }

  overlays.open((close, { ConfirmDialog }) => (
    <ConfirmDialog
      title={t('endConversationConfirmMessage')}
      description={t('endConversationDescription')}
      onConfirm={() => void end()}
      onClose={close}
    />
  ));
}

export function HeaderActions(): JSX.Element {
  const widget = useWidget();
  const { cx, t, settings, optional } = widget;
  const actions: HeaderAction[] = [...(optional?.useOptionalActions() ?? []), ...listActions(widget)];
  const hasLanguages = !!optional?.offeredLanguages(widget).length;
  const foldable = actions.filter((action) => !action.isPinned);
  const isCrowded = actions.length + Number(hasLanguages) > MOST_UNFOLDED;
  const isFolded = settings.enableHeaderActionCollapse && isCrowded && foldable.length > 1;

  return (
    <div class={cx('header-actions')}>
      {hasLanguages && <optional.LanguageMenu />}
      {isFolded && (
        <Menu
          id={cx('action-menu')}
          class={cx('action-menu')}
          itemClass={cx('action-item')}
          button={{
            icon: 'more',
            label: t('showOptions'),
            class: cx('header-button', 'button-show-options'),
          }}
          items={foldable}
        />
      )}
      {actions
        .filter((action) => action.isPinned || !isFolded)
        .map((action) => (
          <IconButton
            key={action.id}
            id={action.id}
            class={`${cx('header-button')} ${action.class ?? ''}`}
            icon={action.icon}
            source={action.source}
            label={action.label}
            data-hotkey={action.hotkey}
            onClick={action.onSelect}
          />
        ))}
    </div>
  );
}
