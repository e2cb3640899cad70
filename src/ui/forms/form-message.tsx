import type { JSX } from 'preact';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { FormPayload } from '../../model/payloads';
import { useTexts, useWidget } from '../context';
import { PagingStatus } from './form-layout';
import { FormView } from './form-view';

export function FormMessage({ payload }: { payload: FormPayload }): JSX.Element {
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  return (
    <div class={cx('form-surface')}>
      {payload.forms.map((form, index) => (
        <FormView key={index} form={form} columns={payload.formColumns} name={t('itemIterator', index + 1)} />
      ))}
      <PagingStatus info={payload.paginationInfo} />
    </div>
  );
}
