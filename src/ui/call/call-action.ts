import { CALL_TEXTS } from '../../i18n/english/call';
import type { WidgetContextValue } from '../context';
import type { HeaderAction } from '../frame/header-actions';

/** The header's call button, where a call can be started. */
export function callAction(widget: WidgetContextValue): HeaderAction | false {
  const { cx, settings, conversation, call, notice } = widget;
  const t = widget.texts.using(CALL_TEXTS);

  async function start(): Promise<void> {
    notice.value = undefined;
    try {
      await (await import('../../voice/call/call')).startCall(widget);
    } catch (error) {
      widget.warn(`The call did not start. ${String(error)}`);
      notice.value = t('callNotStarted');
    }
  }

  return (
    settings.enableCall &&
    !call.value &&
    Boolean(conversation.connection.backend.value?.loadCall) && {
      id: cx('call-start'),
      icon: 'phone',
      label: t('callStart'),
      isPinned: true,
      onSelect: () => void start(),
    }
  );
}
