import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { readPayload } from '../../model/read-payload';
import { createTimer } from '../../model/teardown';
import { EntryContext, useWidget } from '../context';
import { MessageBody } from '../messages/message-body';
import { DeliveryMark } from './delivery-mark';
import { usePageRendering } from './page-rendering';
import type { Row } from './rows';
import { MessageTime } from './timestamps';

/** About every second frame. Text reads no better for coming more often, and painting is most of its cost. */
const REDRAW_GAP = 30;

/** A signal's value, which follows it at most once in each gap. */
function useThrottled<T>(source: ReadonlySignal<T>): T {
  const [value, setValue] = useState(source.peek());
  useLayoutEffect(() => {
    const rest = createTimer();
    let drawn = value;
    let isResting = false;

    function follow(): void {
      if (isResting || source.peek() === drawn) return;
      setValue((drawn = source.peek()));
      isResting = true;
      rest.start(REDRAW_GAP, () => {
        isResting = false;
        follow();
      });
    }

    const stop = source.subscribe(follow);
    return () => {
      stop();
      rest.stop();
    };
  }, [source]);
  return value;
}

/** One message that cannot be drawn costs only itself. Its next version gets a new chance. */
function Boundary({ version, children }: { version: unknown; children: ComponentChildren }): JSX.Element {
  const { cx, t, warn } = useWidget();
  const [error, reset] = useErrorBoundary((thrown) =>
    warn(`A message could not be drawn: ${String(thrown)}`),
  ) as [unknown, () => void];
  useLayoutEffect(() => void (error && reset()), [version]);
  return error ? <div class={cx('message-bubble')}>{t('messageBroken')}</div> : <>{children}</>;
}

interface MessageRowProps {
  row: Row;
  /** Called when a new version of the message has been drawn. */
  onRedraw: () => void;
}

export function MessageRow({ row, onRedraw }: MessageRowProps): JSX.Element {
  const { cx } = useWidget();
  const { entry } = row;
  const message = useThrottled(entry.message);
  const payload = useMemo(() => readPayload(message.messagePayload), [message]);
  const body = useMemo(() => <MessageBody entry={entry} payload={payload} />, [payload]);
  const isUploading = entry.side === 'user' && payload.type === 'attachment' && !payload.attachment.url;
  const isOurs = usePageRendering(row, message, !isUploading);
  const [firstMessage] = useState(message);
  // Scrolling now, rather than when the frame notices the new size, saves a second frame.
  useLayoutEffect(() => void (message !== firstMessage && onRedraw()), [message]);
  const touch = (): void => void (row.isTouched = true);

  return (
    <div
      ref={(element) => void (row.element = element)}
      class={cx(
        'message',
        entry.side === 'bot' ? 'response-message' : 'user-message',
        payload.type === 'card' && `card-message-${payload.layout}`,
        row.isParked.value && 'parked',
      )}
      onInputCapture={touch}
      onPlayCapture={touch}
      onClickCapture={payload.type === 'editForm' ? touch : undefined}
    >
      <EntryContext.Provider value={entry}>
        {isOurs && payload.type !== 'raw' && <Boundary version={payload}>{body}</Boundary>}
        <DeliveryMark entry={entry} />
        <MessageTime time={entry.date} />
      </EntryContext.Provider>
    </div>
  );
}
