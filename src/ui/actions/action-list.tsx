import type { VNode } from 'preact';
import type { Action } from '../../model/actions';
import type { LayoutDirection } from '../../model/fields';
import { useWidget } from '../context';
import { ActionButton } from './action-button';

/** Each kind's class, which picks its colours, and the setting that lays it out. */
const KINDS = {
  local: ['message-actions', 'actionsLayout'],
  global: ['message-global-actions', 'globalActionsLayout'],
  card: ['card-actions', 'cardActionsLayout'],
  table: ['table-actions', 'formActionsLayout'],
  form: ['form-actions', 'formActionsLayout'],
} as const;

export type ActionKind = keyof typeof KINDS;

interface ActionListProps {
  actions: Action[] | undefined;
  kind: ActionKind;
  /** @default the layout setting of this kind */
  layout?: LayoutDirection;
}

export function ActionList({ actions, kind, layout }: ActionListProps): VNode | null {
  const { cx, settings } = useWidget();
  const [name, setting] = KINDS[kind];
  if (!actions?.length) return null;
  return (
    <div class={cx('actions', name, `actions-${layout ?? settings[setting]}`)}>
      {actions.map((action, index) => (
        <ActionButton key={index} action={action} />
      ))}
    </div>
  );
}
