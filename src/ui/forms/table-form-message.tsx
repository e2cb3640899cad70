import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { PopupAction } from '../../model/actions';
import type { Form, TableRow } from '../../model/fields';
import type { TableFormPayload } from '../../model/payloads';
import { useEntry, useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { Popup } from '../messages/popup';
import { FormView } from './form-view';
import { Row, Table } from './table';
import { firstText } from './values';

interface RowProps {
  payload: TableFormPayload;
  row: TableRow;
  form: Form;
  startsOpen: boolean;
}

function UnfoldingRow({ payload: { headings, formColumns }, row, form, startsOpen }: RowProps): JSX.Element {
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const [isOpen, setOpen] = useState(startsOpen);
  const toggle = (): void => setOpen(!isOpen);
  return (
    <>
      <Row row={row} headings={headings} onClick={toggle}>
        <td class={cx('table-cell table-opener')}>
          <button
            type="button"
            class={cx('table-toggle')}
            aria-label={form.title ?? t('rowDetails')}
            aria-description={firstText(row.fields)}
            aria-expanded={isOpen}
            onClick={toggle}
          >
            <Icon name={isOpen ? 'chevronUp' : 'chevronDown'} />
          </button>
        </td>
      </Row>
      {isOpen && (
        <tr>
          <td class={cx('table-details')} colSpan={Math.max(headings.length, row.fields.length) + 1}>
            <FormView form={form} columns={formColumns} />
          </td>
        </tr>
      )}
    </>
  );
}

function DialogRow({
  payload: { headings, formColumns, showFormButtonLabel },
  row,
  form,
}: RowProps): JSX.Element {
  const widget = useWidget();
  const { cx } = widget;
  const entry = useEntry();
  // Reading is not answering, so it opens in past messages too.
  const popup: PopupAction = {
    type: 'popup',
    label: form.title ?? showFormButtonLabel,
    popupContent: { type: 'form', forms: [{ ...form, title: undefined }], formColumns },
  };
  return (
    <Row row={row} headings={headings}>
      <td class={cx('table-cell table-opener table-actions')}>
        <button
          type="button"
          class={cx('action-button')}
          aria-haspopup="dialog"
          aria-description={firstText(row.fields)}
          onClick={() =>
            widget.overlays.open((close) => <Popup action={popup} entry={entry} onClose={close} />)
          }
        >
          {showFormButtonLabel}
        </button>
      </td>
    </Row>
  );
}

export function TableFormMessage({ payload }: { payload: TableFormPayload }): JSX.Element {
  const { rows, forms, headings, showFormButtonLabel, disclosedFormIndex } = payload;
  const RowWithForm = showFormButtonLabel ? DialogRow : UnfoldingRow;
  return (
    <Table payload={payload}>
      {rows.map((row, index) => {
        const form = forms[index];
        return form ? (
          <RowWithForm
            key={index}
            payload={payload}
            row={row}
            form={form}
            startsOpen={index === disclosedFormIndex}
          />
        ) : (
          <Row key={index} row={row} headings={headings} />
        );
      })}
    </Table>
  );
}
