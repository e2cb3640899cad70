import type { Action } from './actions';
import type { Field, Form } from './fields';
import type { Payload } from './payloads';

type Line = string | undefined;

function fieldLine(field: Field): Line {
  if (field.displayType === 'action') return field.action.label;
  const value = field.displayType === 'link' ? field.linkLabel : field.displayType === 'text' && field.value;
  return [field.label, value].filter(Boolean).join(': ');
}

/** The fields of a form, whether they stand in a list or in rows and columns. */
export function fieldsOf({ fields = [], formRows = [] }: Form): Field[] {
  return [...fields, ...formRows.flatMap((row) => row.columns).flatMap((column) => column.fields)];
}

function formLines(form: Form): Line[] {
  return [form.title, ...fieldsOf(form).map(fieldLine)];
}

function labelsOf(actions: Action[] = []): Line {
  return actions.flatMap(({ label }) => label ?? []).join(', ');
}

function contentLines(payload: Payload): Line[] {
  switch (payload.type) {
    case 'text':
    case 'textStream':
    case 'postback':
      return [payload.text];
    case 'card':
      return payload.cards.flatMap((card) => [
        card.title,
        card.subtitle,
        card.description,
        ...(card.body ?? []).map(payloadToText),
        labelsOf(card.actions),
      ]);
    case 'attachment':
      return [payload.attachment.title ?? payload.attachment.alt, payload.attachment.description];
    case 'location':
      return [payload.location.title ?? `${payload.location.latitude}, ${payload.location.longitude}`];
    case 'error':
      return [payload.errorMessage];
    case 'table':
    case 'tableForm': {
      const rows = payload.rows.map(({ fields }) =>
        fields
          .map((field, index) => fieldLine({ ...field, label: payload.headings[index]?.label }))
          .join(', '),
      );
      return [payload.tableTitle, ...rows, payload.paginationInfo?.status];
    }
    case 'form':
      return [...payload.forms.flatMap(formLines), payload.paginationInfo?.status];
    case 'editForm':
      return [...formLines(payload), payload.errorMessage];
    case 'group':
      return payload.items.map(payloadToText);
    case 'grid':
      return payload.rows.flatMap(({ cells }) => cells.flatMap(({ items }) => items.map(payloadToText)));
    case 'embed':
      return [payload.title, payload.description];
    case 'datePicker':
    case 'keypad':
      return [payload.label];
    case 'receipt': {
      const lines = [...(payload.lines ?? []), payload.total].map(
        (line) => line && `${line.label} ${line.amount ?? ''}`.trim(),
      );
      return [payload.title, payload.status, ...lines];
    }
    case 'activity':
      return [payload.title];
    case 'canvas':
    case 'raw':
    case 'unsupported':
      return [];
  }
}

/** What a payload says, a line for each part. Markdown and HTML stay as they are. */
export function payloadToText(payload: Payload): string {
  const { headerText, actions, footerText, globalActions } = payload;
  return [headerText, ...contentLines(payload), labelsOf(actions), footerText, labelsOf(globalActions)]
    .filter(Boolean)
    .join('\n');
}
