import type { ComponentChildren, JSX } from 'preact';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { TableHeading, TableRow } from '../../model/fields';
import type { TableFormPayload, TablePayload } from '../../model/payloads';
import { useTexts, useWidget } from '../context';
import { alignmentStyle, widthStyle } from './field-style';
import { PagingStatus } from './form-layout';
import { FieldValue } from './read-only-field';
import { isClickOnRow, useSelection } from './selectable';
import { firstText, isEditable } from './values';

/** Empty cells that fill up a short row. Without a bound, many headings over many rows would freeze the page. */
const MOST_FILLERS = 20;

interface RowProps {
  row: TableRow;
  headings: TableHeading[];
  /** What a click does when the row has no action of its own. */
  onClick?(): void;
  /** A last cell. */
  children?: ComponentChildren;
}

export function Row({ row, headings, onClick, children }: RowProps): JSX.Element {
  const { cx } = useWidget();
  const { attributes, button } = useSelection(row.selectAction, firstText(row.fields));
  const fillers = Math.max(0, Math.min(headings.length - row.fields.length, MOST_FILLERS));
  const cells = Array.from({ length: row.fields.length + fillers }, (_, index) => {
    const given = row.fields[index];
    const field = given && !isEditable(given) ? given : undefined;
    const heading = headings[index];
    return (
      <td
        key={index}
        class={cx('table-cell')}
        style={{
          ...alignmentStyle(field?.alignment ?? heading?.alignment),
          ...widthStyle(heading?.width ?? field?.width),
        }}
      >
        {index === 0 && button}
        {field && <FieldValue field={field} actionKind="table" />}
      </td>
    );
  });
  return (
    <tr
      class={cx('table-row', (button || onClick) && 'selectable')}
      style={row.hasDivider === false ? { borderBlockEndStyle: 'hidden' } : undefined}
      onClick={onClick && ((event) => isClickOnRow(event) && onClick())}
      {...attributes}
    >
      {cells}
      {children}
    </tr>
  );
}

/** The title, headings and paging status around the rows. A wide table scrolls inside it. */
export function Table({
  payload,
  children,
}: {
  payload: TablePayload | TableFormPayload;
  children: ComponentChildren;
}): JSX.Element {
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const { tableTitle, headings } = payload;
  return (
    <div class={cx('form-surface table-surface')}>
      {tableTitle && (
        <div class={cx('form-title table-title')}>
          <bdi>{tableTitle}</bdi>
        </div>
      )}
      <div class={cx('table-scroller')} role="group" aria-label={tableTitle ?? t('table')} tabIndex={0}>
        <table class={cx('table')}>
          {headings.length > 0 && (
            <thead class={cx('table-head')}>
              <tr>
                {headings.map(({ label, alignment, width }, index) => {
                  const Cell = label ? 'th' : 'td';
                  return (
                    <Cell
                      key={index}
                      class={cx('table-cell table-heading')}
                      style={{ ...alignmentStyle(alignment), ...widthStyle(width) }}
                    >
                      <bdi>{label}</bdi>
                    </Cell>
                  );
                })}
                {payload.type === 'tableForm' && <td />}
              </tr>
            </thead>
          )}
          <tbody>{children}</tbody>
        </table>
      </div>
      <PagingStatus info={payload.paginationInfo} />
    </div>
  );
}
