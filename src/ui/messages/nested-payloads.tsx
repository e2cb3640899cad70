import type { VNode } from 'preact';
import type { Payload } from '../../model/payloads';
import type { GridPayload, GroupPayload } from '../../model/rich-payloads';
import { useEntry, useWidget } from '../context';
import { MessageBody } from './message-body';

/** Payloads inside another, under one another. Each keeps its actions, but has no bubble. */
export function NestedPayloads({ items }: { items: Payload[] }): VNode {
  const { cx } = useWidget();
  const entry = useEntry();
  return (
    <div class={cx('message-stack')}>
      {items.map((item, index) => (
        <MessageBody key={index} entry={entry} payload={item} isNested />
      ))}
    </div>
  );
}

export function GroupMessage({ payload }: { payload: GroupPayload }): VNode {
  return <NestedPayloads items={payload.items} />;
}

const PLACES = { left: 'start', top: 'start', center: 'center', right: 'end', bottom: 'end' } as const;

/** Pixel columns give way on a narrow screen too, so a grid never overflows. */
function trackOf(width = '1'): string {
  return `minmax(0, ${width.endsWith('px') ? width : `${width}fr`})`;
}

export function GridMessage({ payload: { columns = [], rows } }: { payload: GridPayload }): VNode {
  const { cx } = useWidget();
  const length = rows.reduce((most, { cells }) => Math.max(most, cells.length), columns.length);
  const gridTemplateColumns = Array.from({ length }, (_, index) => trackOf(columns[index])).join(' ');

  return (
    <div class={cx('message-grid')} style={{ gridTemplateColumns }}>
      {rows.map(({ cells }, row) =>
        cells.map(({ items, horizontalAlignment = 'left', verticalAlignment = 'top' }, column) => (
          <div
            key={`${row} ${column}`}
            class={cx('message-cell')}
            style={{
              gridArea: `${row + 1} / ${column + 1}`,
              alignSelf: PLACES[verticalAlignment],
              '--cell-alignment': PLACES[horizontalAlignment],
            }}
          >
            <NestedPayloads items={items} />
          </div>
        )),
      )}
    </div>
  );
}
