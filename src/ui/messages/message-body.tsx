import type { VNode } from 'preact';
import type { Entry } from '../../conversation/entry';
import type { Payload } from '../../model/payloads';
import { ActionDropdown } from '../actions/action-dropdown';
import { ActionList, type ActionKind } from '../actions/action-list';
import { PayloadContext } from '../actions/action-scope';
import { SubmitFormContext, useFormSlot } from '../actions/submit-form-context';
import { useWidget } from '../context';
import { AnswerTools } from '../extras/answer-tools';
import { FormView } from '../forms/form-view';
import { MessageNotes } from './message-notes';
import { PayloadView } from './payload-view';
import { Rating, starsOf } from './rating';
import { MessageText } from './text-message';

/** These types draw a surface of their own in place of a bubble. Their actions take these colours. */
const SURFACES: Partial<Record<Payload['type'], ActionKind>> = {
  activity: 'local',
  card: 'local',
  table: 'table',
  tableForm: 'table',
  form: 'form',
  editForm: 'form',
  datePicker: 'form',
  keypad: 'form',
};

interface MessageBodyProps {
  entry: Entry | undefined;
  /** It has passed `readPayload`. */
  payload: Payload;
  /** It stands in a card, a grid or a popup, and so has no bubbles. @default false */
  isNested?: boolean;
}

/** A whole message: its content, with the header, footer and actions around it. */
export function MessageBody({ entry, payload, isNested }: MessageBodyProps): VNode {
  const { cx, settings } = useWidget();
  const { type, headerText, footerText, footerForm, globalActions = [] } = payload;
  const formSlot = useFormSlot(type === 'editForm');
  const surface = SURFACES[type];
  const stars = starsOf(payload);
  // An edit form draws its own actions, next to its errors.
  const actions = (type !== 'editForm' && payload.actions?.filter((action) => !stars.includes(action))) || [];
  const isDropdown = payload.actionsDisplay === 'dropdown' && actions.length > 0;
  const [local, pills] =
    settings.displayActionsAsPills && !isDropdown && !isNested ? [[], actions] : [actions, []];
  const isVisitors = entry?.side === 'user';
  const bubble = isNested ? 'message-surface' : `message-bubble ${isVisitors ? 'user-bubble' : ''}`;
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
            <div class={cx(surface || isNested ? 'message-surface' : `${bubble} bubble-${type}`)}>
              <PayloadView payload={payload} />
              {stars.length > 0 && <Rating stars={stars} payload={payload} />}
              {isDropdown ? (
                <ActionDropdown actions={local} />
              ) : (
                <ActionList actions={local} kind={surface ?? 'local'} />
              )}
            </div>
          )}
          {aside('message-footer', footerText)}
          {footerForm && (
            <div class={cx('message-surface')}>
              <FormView form={footerForm} />
            </div>
          )}
          <MessageNotes payload={payload} />
          {entry && !isNested && <AnswerTools entry={entry} payload={payload} />}
        </div>
        <ActionList actions={[...pills, ...globalActions]} kind="global" />
      </SubmitFormContext.Provider>
    </PayloadContext.Provider>
  );
}
