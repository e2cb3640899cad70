import type { VNode } from 'preact';
import type { Entry } from '../../conversation/entry';
import type { Payload } from '../../model/payloads';
import { ActionList, type ActionKind } from '../actions/action-list';
import { PayloadContext } from '../actions/action-scope';
import { SubmitFormContext, useFormSlot } from '../actions/submit-form-context';
import { useRichParts, useWidget } from '../context';
import { StandIn } from './stand-in';
import { starsOf } from './stars';
import { MessageText, TextMessage } from './text-message';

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
  const { cx, settings, optional } = useWidget();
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
  const isText = type === 'text' || type === 'textStream' || type === 'postback';
  const hasNotes = payload.llmGenerated || payload.reactions || payload.sources;
  const needsRich = Boolean(!isText || stars.length || isDropdown || footerForm || hasNotes);
  const rich = useRichParts(needsRich);
  const isBlank = isText ? type === 'text' && !payload.text && !local.length && !stars.length : !rich;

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
              {isText ? <TextMessage payload={payload} /> : rich && <rich.PayloadView payload={payload} />}
              {rich && stars.length > 0 && <rich.Rating stars={stars} payload={payload} />}
              {isDropdown ? (
                rich && <rich.ActionDropdown actions={local} />
              ) : (
                <ActionList actions={local} kind={surface ?? 'local'} />
              )}
            </div>
          )}
          {needsRich && !rich && <StandIn isPartlyShown={isText} />}
          {aside('message-footer', footerText)}
          {rich && footerForm && (
            <div class={cx('message-surface')}>
              <rich.FormView form={footerForm} />
            </div>
          )}
          {rich && <rich.MessageNotes payload={payload} />}
          {optional && entry && !isNested && <optional.AnswerTools entry={entry} payload={payload} />}
        </div>
        <ActionList actions={[...pills, ...globalActions]} kind="global" />
      </SubmitFormContext.Provider>
    </PayloadContext.Provider>
  );
}
