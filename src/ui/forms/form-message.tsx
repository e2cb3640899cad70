import type { JSX } from 'preact';
import type { FormPayload } from '../../model/payloads';
import { useWidget } from '../context';
import { PagingStatus } from './form-layout';
import { FormView } from './form-view';

export function FormMessage({ payload }: { payload: FormPayload }): JSX.Element {
  const { cx, t } = useWidget();
  return (
    <div class={cx('form-surface')}>
      {payload.forms.map((form, index) => (
        <FormView key={index} form={form} columns={payload.formColumns} name={t('itemIterator', index + 1)} />
      ))}
      <PagingStatus info={payload.paginationInfo} />
    </div>
  );
}
