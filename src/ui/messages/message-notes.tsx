import type { VNode } from 'preact';
import type { Payload } from '../../model/payloads';
import { useWidget } from '../context';
import { Icon } from '../icons/icon';
import { Link } from '../links/link';
import { RichText } from '../rich-text/rich-text';
import { Folded } from './folded';

/** The small print under a message: reactions, sources and the mark of a generated answer. */
export function MessageNotes({ payload: { reactions, sources, llmGenerated } }: { payload: Payload }): VNode {
  const { cx, t } = useWidget();
  return (
    <>
      {!!reactions?.length && <div class={cx('message-reactions')}>{reactions.join(' ')}</div>}
      {!!sources?.items.length && (
        <Folded summary={sources.title ?? t('messageSources', sources.items.length)}>
          {sources.items.map(({ title, text, url }, index) => (
            <div key={index} dir="auto">
              <Link class={cx('message-source', url && 'attachment-link')} href={url}>
                {title ?? url}
              </Link>
              {text && <RichText text={text} />}
            </div>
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
