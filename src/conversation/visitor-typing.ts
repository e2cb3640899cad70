import { createTimer } from '../model/teardown';
import type { Connection } from './connection';
import type { Environment } from './environment';
import type { People } from './people';

/** Gives the function that is told the text of the box after each change. It tells the page and a live agent. */
export function createVisitorTyping(
  { settings, emit, teardown }: Environment,
  connection: Connection,
  people: People,
): (text: string) => void {
  const interval = settings.typingStatusInterval * 1000;
  const quiet = createTimer();
  let isTyping = false;
  let lastReport = 0;

  function tellAgent(status: 'RESPONDING' | 'LISTENING', text?: string): void {
    if (settings.enableSendTypingStatus && people.agent.peek()) connection.link()?.sendTyping?.(status, text);
  }

  function stop(): void {
    quiet.stop();
    if (!isTyping) return;
    isTyping = false;
    tellAgent('LISTENING');
    emit('typing', false);
  }

  teardown.add(quiet.stop);

  return (text) => {
    if (!text) return stop();
    quiet.start(interval, stop);
    if (isTyping && Date.now() - lastReport < interval) return;
    lastReport = Date.now();
    tellAgent('RESPONDING', settings.enableAgentSneakPreview ? text : '...');
    if (!isTyping) emit('typing', (isTyping = true));
  };
}
