import type { JSX } from 'preact';
import type { Entry } from '../../conversation/entry';
import { dayNumber } from '../../i18n/dates';
import { useWidget } from '../context';
import { MessageRow } from './message-row';
import type { Row, Rows } from './rows';
import { SenderBlock } from './sender';
import { DayHeader, Divider, RelativeTime } from './timestamps';
import type { Drawn, TranscriptView } from './transcript-view';

type Block = [Row, ...Row[]];

function groupByBlock(drawnRows: Row[], rows: Rows): Map<string | undefined, Block> {
  const blocks = new Map<string | undefined, Block>();
  for (const row of drawnRows) {
    if (row.isBlank.value) continue;
    const id = rows.blockOf(row.entry);
    if (!blocks.get(id)?.push(row)) blocks.set(id, [row]);
  }
  return blocks;
}

/** The drawn messages in their sender blocks, with the dates and dividers between them. */
export function MessageBlocks({ drawn, view }: { drawn: Drawn; view: TranscriptView }): JSX.Element {
  const { t, settings, conversation } = useWidget();
  const { isBeforeRestart } = conversation.transcript;
  const items: JSX.Element[] = [];
  let previous: Entry | undefined = drawn.earlier;

  /** Rules off what was restored, or left behind by a restart, unless `next` belongs to it too. */
  function markEndOfEarlier(next?: Entry): void {
    if (!previous) return;
    const endsHistory = settings.showPrevConvStatus && previous.isRestored && !next?.isRestored;
    const endsAtRestart = isBeforeRestart(previous) && !(next && isBeforeRestart(next));
    if (!endsHistory && !endsAtRestart) return;
    items.push(
      <Divider key={`end-${previous.id}`} kind="previous-chats">
        {t('previousChats')}
      </Divider>,
    );
  }

  for (const [id, block] of groupByBlock(drawn.rows, view.rows)) {
    const { entry } = block[0];
    const isParked = block.every((row) => row.isParked.value);
    if (!isParked) {
      markEndOfEarlier(entry);
      if (!previous || dayNumber(previous.date) !== dayNumber(entry.date)) {
        items.push(<DayHeader key={`day-${id}`} time={entry.date} />);
      }
      previous = block.at(-1)?.entry;
    }
    items.push(
      <SenderBlock key={id} side={entry.side} agent={entry.agent} isParked={isParked}>
        {block.map((row) => (
          <MessageRow key={row.entry.id} row={row} onRedraw={view.onRedraw} />
        ))}
      </SenderBlock>,
    );
  }

  if (previous && !drawn.later) {
    items.push(<RelativeTime key="age" entry={previous} />);
    markEndOfEarlier();
  }
  return <>{items}</>;
}
