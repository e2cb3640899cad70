import type { JSX } from 'preact';
import type { Form } from '../../model/fields';
import { ActionList } from '../actions/action-list';
import { useWidget } from '../context';
import { FormLayout, FormTitle } from './form-layout';
import { ReadOnlyFieldView } from './read-only-field';
import { useSelection } from './selectable';
import { fieldsOf, firstText } from './values';

interface Props {
  form: Form;
  columns?: number;
  /** Names a form without a title for screen readers. */
  name?: string;
}

/** One read-only form, without a surface of its own. */
export function FormView({ form, columns, name }: Props): JSX.Element {
  const { cx } = useWidget();
  const { attributes, button } = useSelection(form.selectAction, form.title ?? firstText(fieldsOf(form)));
  return (
    <div
      {...attributes}
      class={cx('form', form.separator !== false && 'form-divided', button && 'selectable')}
      role="group"
      aria-label={form.title ?? name}
    >
      {button}
      <FormTitle title={form.title} />
      <div class={cx('form-body')}>
        <FormLayout
          form={form}
          columns={columns}
          drawField={(field, index) => <ReadOnlyFieldView key={index} field={field} />}
        />
        <ActionList actions={form.actions} kind="form" />
      </div>
    </div>
  );
}
