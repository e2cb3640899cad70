import type { VNode } from 'preact';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { ActivityPayload } from '../../model/rich-payloads';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { RichText } from '../rich-text/rich-text';
import { Folded } from './folded';

const STATES = {
  running: ['retry', 'activityRunning'],
  done: ['check', 'activityDone'],
  failed: ['error', 'activityFailed'],
} as const;

export function ActivityMessage({
  payload: { title, status = 'done', details },
}: {
  payload: ActivityPayload;
}): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const [icon, label] = STATES[status];
  const summary = (
    <>
      <Icon name={icon} label={t(label)} class={cx('message-note-icon', `activity-${status}`)} />
      <span dir="auto">{title}</span>
    </>
  );
  if (!details) return <div class={cx('message-note activity')}>{summary}</div>;
  return (
    <Folded summary={summary}>
      <RichText text={details} streaming={status === 'running'} />
    </Folded>
  );
}
