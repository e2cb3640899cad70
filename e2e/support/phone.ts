import { expect } from '@playwright/test';
import type { Server } from '../../demo/server/server';
import type { Assistant } from '../../demo/server/watsonx/assistant';
import { watsonxService } from '../../demo/server/watsonx/service';
import { variablesOf } from '../../src/backends/watsonx/context';
import type { Chat, StartOptions } from './chat';

/** A test machine has no voices and no recogniser. These stand in, and wait for the test's word. */
export const STAND_INS = {
  ttsService: {
    speak(text: string) {
      const page = window as any;
      (page.spoken ??= []).push(text);
      return new Promise<void>((resolve) => (page.isSlow ? (page.finishSpeaking = resolve) : resolve()));
    },
    cancel() {
      const page = window as any;
      page.finishSpeaking?.();
      page.finishSpeaking = undefined;
    },
  },
  speechRecogniser: {
    recognise: (request: any) =>
      new Promise((resolve) => {
        const page = window as any;
        page.ear = { ...request, resolve };
        request.signal.addEventListener('abort', () => (page.ear = undefined));
        request.onStart();
      }),
  },
};

/** Puts an assistant on the phone line, and a widget that can call it on the page. */
export async function setUpPhone(
  { chat, server }: { chat: Chat; server: Server },
  assistant: Assistant,
  settings: Record<string, unknown> = STAND_INS,
  options: StartOptions = {},
) {
  /** The turns of calls, without the chat's own. */
  const turns: { text: unknown; input: any; variables: any }[] = [];
  const service = watsonxService(
    (turn) => {
      const { input, context } = turn;
      if (!context.integrations)
        return { output: { generic: [{ response_type: 'text', text: 'Chat here' }] } };
      turns.push({ text: input.text, input, variables: variablesOf(context) });
      return assistant(turn);
    },
    { prefix: '/phone' },
  );
  server.mount(service);
  const backend = { type: 'watsonx', url: `${server.origin}/phone`, assistantId: 'a', environmentId: 'e' };
  await chat.start({ URI: undefined, channelId: undefined, enableCall: true, backend, ...settings }, options);

  const view = chat.part('call');
  const isListening = () => chat.page.evaluate<boolean>('Boolean(window.ear)');
  return {
    turns,
    service,
    backend,
    view,
    field: view.locator('input'),
    status: chat.part('call-status'),
    texts: () => turns.map(({ text }) => text),
    isListening,
    async dial() {
      await expect(chat.botMessages.first()).toHaveText(/Chat here/);
      await chat.button('Start a call').click();
    },
    async press(keys: string) {
      for (const name of keys) await view.getByRole('button', { name, exact: true }).click();
    },
    async speak(text: string, confidence = 0.9) {
      await expect.poll(isListening).toBe(true);
      await chat.page.evaluate(`ear.resolve(${JSON.stringify({ text, confidence })})`);
    },
  };
}
