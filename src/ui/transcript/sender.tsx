import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Entry } from '../../conversation/entry';
import { asText } from '../../model/json';
import type { AgentDetails } from '../../model/message';
import { useWidget, type WidgetContextValue } from '../context';
import { Icon } from '../icons/icon';
import { usePurifier } from '../icons/use-purifier';
import { isMarkup } from '../launcher/launch-glyph';

export type Sender = Pick<Entry, 'side' | 'agent'>;

/** What a screen reader says before a sender's messages. */
export function senderLabel({ side, agent }: Sender, { t }: WidgetContextValue): string {
  if (agent) return t('agentMessage', agent.name || t('agent'));
  return t(side === 'bot' ? 'skillMessage' : 'userMessage');
}

function initialsOf(name: string): string {
  const [first = '', ...others] = name.match(/[\p{L}\p{N}]\S*/gu) ?? [];
  return [first, others.at(-1) ?? ''].map(([letter]) => letter?.toUpperCase()).join('');
}

function AgentAvatar({ agent }: { agent: AgentDetails }): JSX.Element {
  const { cx, t, settings } = useWidget();
  const given = asText(agent.avatarImage) ?? '';
  const { purifier, isComing } = usePurifier(isMarkup(given));
  const own = useMemo(() => (isMarkup(given) ? purifier?.withoutNames(given) : given), [purifier, given]);
  if (isComing) return <span class={cx('glyph', 'message-icon')} />;
  const picture = own || settings.icons.avatarAgent;
  if (picture)
    return <Icon name="avatarAgent" source={picture} class={cx('message-icon')} label={t('avatarAgent')} />;
  return (
    <span
      class={cx('message-icon', 'agent-initials')}
      style={{ color: agent.avatarTextColor, backgroundColor: agent.avatarBackgroundColor }}
      role="img"
      aria-label={t('avatarAgent')}
    >
      {initialsOf(agent.name ?? '') || <Icon name="avatarAgent" />}
    </span>
  );
}

function Avatar({ side, agent }: Sender): JSX.Element | null {
  const { cx, t, settings, conversation } = useWidget();
  const name = side === 'bot' ? 'avatarBot' : 'avatarUser';
  const picture = (side === 'user' && conversation.people.userAvatar.value) || settings.icons[name];
  if (!agent && !picture) return null;
  return (
    <div class={cx('icon-wrapper')}>
      {agent ? (
        <AgentAvatar agent={agent} />
      ) : (
        <Icon name={name} source={picture} class={cx('message-icon')} label={t(name)} />
      )}
    </div>
  );
}

interface SenderBlockProps extends Sender {
  /** For screen readers. @default who is speaking */
  label?: string;
  isParked?: boolean;
  children: ComponentChildren;
}

/** A run of messages from one sender, under one name and avatar. */
export function SenderBlock({ side, agent, label, isParked, children }: SenderBlockProps): JSX.Element {
  const widget = useWidget();
  const { cx, t } = widget;
  return (
    <div class={cx('message-block', side === 'bot' ? 'left' : 'right', isParked && 'parked')}>
      <Avatar side={side} agent={agent} />
      <div class={cx('messages-wrapper')}>
        <span class={cx('screen-reader-only')}>{label ?? senderLabel({ side, agent }, widget)}</span>
        {agent && (
          <div class={cx('agent-name')} style={{ color: agent.nameTextColor }} aria-hidden="true">
            {agent.name || t('agent')}
          </div>
        )}
        <div class={cx('message-list')}>{children}</div>
      </div>
    </div>
  );
}
