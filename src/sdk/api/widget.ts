import { asText, copyJson } from '../../model/json';
import type { AgentDetails } from '../../model/message';
import { text } from '../../model/setting-rules';
import type { Instance } from '../instance';

export interface WidgetMethods {
  /** Opens the chat. After `endChat`, this also connects again. */
  openChat(): void;
  /** Collapses the chat to its launcher. */
  closeChat(): void;
  /** Whether the chat is open, not collapsed. */
  isChatOpened(): boolean;
  /** Undoes `hideWidget`. */
  showWidget(): void;
  /** Hides the chat and its launcher. Embedded and headless instances ignore it. */
  hideWidget(): void;
  /** Puts a text in the box, unsent. */
  setUserInputMessage(text: string): void;
  /** Sets the picture beside the visitor's messages: an address or SVG markup. */
  setUserAvatar(avatar: string): void;
  /** Describes the live agent, for the messages still to come. What is left out stays as it was. */
  setAgentDetails(details: AgentDetails): void;
  /** The live agent who has the conversation, if one does. */
  getAgentDetails(): AgentDetails | undefined;
}

export function widgetMethods({ conversation }: Instance): WidgetMethods {
  const { presence, people, draft } = conversation;
  return {
    openChat: presence.open,
    closeChat: presence.close,
    isChatOpened: () => presence.isOpen.peek(),
    showWidget: () => presence.setVisible(true),
    hideWidget: () => presence.setVisible(false),
    setUserInputMessage: (message) => void (draft.value = asText(message) ?? ''),
    setUserAvatar: (avatar) => people.setUserAvatar(text.read(avatar)),
    setAgentDetails: people.updateAgent,
    getAgentDetails: () => copyJson(people.agent.peek()),
  };
}
