import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { readPayload } from '../../model/read-payload';
import { EntryContext, useWidget } from '../context';
import { MessageBody } from '../messages/message-body';
import { DeliveryMark } from './delivery-mark';
import { createFrameTask } from './frame-task';
import { usePageRendering } from './page-rendering';
import type { Row } from './rows';
import { MessageTime } from './timestamps';

/** Every second frame of a 60 Hz screen. Text reads no better for coming more often, and painting is most of its cost. */
const REDRAW_GAP = 25;

/** A signal's value, which follows it within two frames. */
function useFrameValue<T>(source: ReadonlySignal<T>): T {
  const [value, setValue] = useState(source.peek());
  useLayoutEffect(() => {
    let drawnAt = -Infinity;
    const frame = createFrameTask(() => {
      const now = performance.now();
      if (now - drawnAt < REDRAW_GAP) return frame.request();
      drawnAt = now;
      setValue(source.peek());
    });
    let seen = value;
    const stop = source.subscribe((next) => {
      if (next !== seen) frame.request();
      seen = next;
    });
    return () => {
      stop();
      frame.cancel();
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

export function MessageRow({ row }: { row: Row }): JSX.Element {
  const { cx } = useWidget();
  const { entry } = row;
  const message = useFrameValue(entry.message);
  const payload = useMemo(() => readPayload(message.messagePayload), [message]);
  const body = useMemo(() => <MessageBody entry={entry} payload={payload} />, [payload]);
  const isUploading = entry.side === 'user' && payload.type === 'attachment' && !payload.attachment.url;
  const isOurs = usePageRendering(row, message, !isUploading);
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
