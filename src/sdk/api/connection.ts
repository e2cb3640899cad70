import { Status } from '../../model/events';
import { text } from '../../model/setting-rules';
import { hostOf, type Instance } from '../instance';

/** Where to connect. What is left out stays as it was. */
export interface Address {
  URI?: string;
  channelId?: string;
  userId?: string;
}

export interface ConnectionMethods {
  /** Resolves once messages can be sent. The same address keeps the connection; another replaces it. */
  connect(address?: Address): Promise<void>;
  /** Closes the connection and cancels uploads. Resolves once it is closed. */
  disconnect(): Promise<void>;
  /** Whether messages can go out now, through this tab or another. */
  isConnected(): boolean;
  /** Tells the bot that the conversation is over, then closes the chat, disconnects and erases the history. */
  endChat(): Promise<void>;
}

export function connectionMethods({ settings, conversation }: Instance): ConnectionMethods {
  const { connection } = conversation;
  return {
    connect(address) {
      // With client authentication, the token names the channel and the user.
      const keys: (keyof Address)[] = settings.clientAuthEnabled ? ['URI'] : ['URI', 'channelId', 'userId'];
      for (const key of keys) {
        const value = text.read(address?.[key]);
        const present = key === 'userId' ? conversation.userId.peek() : settings[key];
        if (!value || value === present || value === settings[key]) continue;
        if (key === 'URI' && hostOf(value) === hostOf(present)) continue;
        settings[key] = value;
        connection.forgetBackend();
      }
      return connection.connect();
    },
    disconnect: connection.disconnect,
    isConnected: () => connection.status.peek() === Status.open,
    endChat: conversation.end,
  };
}
