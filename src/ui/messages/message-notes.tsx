import type { VNode } from 'preact';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { Payload } from '../../model/payloads';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { Folded } from './folded';
import { SourceView } from './source-view';

/** The small print under a message: reactions, sources and the mark of a generated answer. */
export function MessageNotes({ payload: { reactions, sources, llmGenerated } }: { payload: Payload }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  return (
    <>
      {!!reactions?.length && <div class={cx('message-reactions')}>{reactions.join(' ')}</div>}
      {!!sources?.items.length && (
        <Folded summary={sources.title ?? t('messageSources', sources.items.length)}>
          {sources.items.map((source, index) => (
            <SourceView key={index} source={source} />
          ))}
        </Folded>
      )}
      {llmGenerated && (
        <div class={cx('message-note message-generated')}>
          <Icon name="sparkle" class={cx('message-note-icon')} />
          {t('llmGenerated')}
        </div>
      )}
    </>
  );
}
