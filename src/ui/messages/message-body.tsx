import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Entry } from '../../conversation/entry';
import type { Payload } from '../../model/payloads';
import { ActionList, type ActionKind } from '../actions/action-list';
import { PayloadContext } from '../actions/action-scope';
import { SubmitFormContext, type SubmitForm } from '../actions/submit-form-context';
import { useWidget } from '../context';
import { FormView } from '../forms/form-view';
import { Icon } from '../icons/icon';
import { PayloadView } from './payload-view';
import { Rating, starsOf } from './rating';
import { MessageText } from './text-message';

/** These types draw a surface of their own in place of a bubble. Their actions take these colours. */
const SURFACES: Partial<Record<Payload['type'], ActionKind>> = {
  card: 'local',
  table: 'table',
  tableForm: 'table',
  form: 'form',
  editForm: 'form',
};

interface MessageBodyProps {
  entry: Entry | undefined;
  /** It has passed `readPayload`. */
  payload: Payload;
}

/** A whole message: its content, with the header, footer and actions around it. */
export function MessageBody({ entry, payload }: MessageBodyProps): VNode {
  const { cx, settings, t } = useWidget();
  const formSlot = useRef<SubmitForm | undefined>(undefined);
  const { type, headerText, footerText, footerForm, globalActions = [] } = payload;
  const surface = SURFACES[type];
  const stars = starsOf(payload);
  // An edit form draws its own actions, next to its errors.
  const actions = (type !== 'editForm' && payload.actions?.filter((action) => !stars.includes(action))) || [];
  const [local, pills] = settings.displayActionsAsPills ? [[], actions] : [actions, []];
  const isVisitors = entry?.side === 'user';
  const bubble = isVisitors ? 'message-bubble user-bubble' : 'message-bubble';
  const isBlank = type === 'text' && !payload.text && !local.length && !stars.length;

  const aside = (name: string, text?: string): VNode | false =>
    !!text && (
      <div class={cx(bubble, name)}>
        <MessageText text={text} embeddedActions={payload.embeddedActions} />
      </div>
    );

  return (
    <PayloadContext.Provider value={payload}>
      <SubmitFormContext.Provider value={formSlot}>
        <div class={cx('message-wrapper', isVisitors && 'from-user')}>
          {aside('message-header', headerText)}
          {!isBlank && (
            <div class={cx(surface ? 'message-surface' : `${bubble} bubble-${type}`)}>
              <PayloadView payload={payload} />
              {stars.length > 0 && <Rating stars={stars} payload={payload} />}
              <ActionList actions={local} kind={surface ?? 'local'} />
            </div>
          )}
          {aside('message-footer', footerText)}
          {footerForm && (
            <div class={cx('message-surface')}>
              <FormView form={footerForm} />
            </div>
          )}
          {payload.llmGenerated && (
            <div class={cx('message-note message-generated')}>
              <Icon name="sparkle" class={cx('message-note-icon')} />
              {t('llmGenerated')}
            </div>
          )}
        </div>
        <ActionList actions={[...pills, ...globalActions]} kind="global" />
      </SubmitFormContext.Provider>
    </PayloadContext.Provider>
  );
}
