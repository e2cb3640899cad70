import type { JSX } from 'preact';
import type { Field, Form, FormRow, PaginationInfo } from '../../model/fields';
import { useWidget } from '../context';
import { widthStyle } from './field-style';
import { useSelection } from './selectable';
import { firstText } from './values';

type DrawField = (field: Field, index: number) => JSX.Element;

const VERTICAL_ALIGNMENTS = { top: 'start', center: 'center', bottom: 'end' };
const MAX_COLUMNS = 4;

function Row({ row, drawField }: { row: FormRow; drawField: DrawField }): JSX.Element {
  const { cx } = useWidget();
  const { attributes, button } = useSelection(
    row.selectAction,
    firstText(row.columns.flatMap(({ fields }) => fields)),
  );
  return (
    <div
      {...attributes}
      class={cx(
        'form-row',
        row.separator && 'form-separated',
        row.type === 'header' && 'form-row-header',
        button && 'selectable',
      )}
    >
      {button}
      {row.columns.map(({ fields, width = 'auto', widthPct, verticalAlignment = 'top' }, index) => (
        <div
          key={index}
          class={cx('form-column', `form-column-${width}`)}
          style={{
            ...widthStyle(width === 'fixed' ? widthPct : undefined),
            alignSelf: VERTICAL_ALIGNMENTS[verticalAlignment],
          }}
        >
          {fields.map(drawField)}
        </div>
      ))}
    </div>
  );
}

/** Lays out the fields of a read-only form and of an edit form alike. */
export function FormLayout({
  form,
  columns = 1,
  drawField,
}: {
  form: Form;
  columns?: number;
  drawField: DrawField;
}): JSX.Element {
  const { cx } = useWidget();
  const columnCount = Math.min(Math.max(Math.round(columns), 1), MAX_COLUMNS);
  return (
    <div class={cx('form-layout')}>
      <div class={cx('form-fields')} style={{ '--form-columns': columnCount }}>
        {form.fields?.map(drawField)}
      </div>
      {form.formRows?.map((row, index) => (
        <Row key={index} row={row} drawField={drawField} />
      ))}
    </div>
  );
}

export function FormTitle({ title }: { title?: string }): JSX.Element | null {
  const { cx } = useWidget();
  return title ? (
    <div class={cx('form-title')}>
      <bdi>{title}</bdi>
    </div>
  ) : null;
}

export function PagingStatus({ info }: { info?: PaginationInfo }): JSX.Element | null {
  const { cx } = useWidget();
  return info?.status ? (
    <div class={cx('paging-status')}>
      <bdi>{info.status}</bdi>
    </div>
  ) : null;
}
