import { text as readText } from 'node:stream/consumers';
import AssistantV2 from 'ibm-watson/assistant/v2.js';
import { BearerTokenAuthenticator } from 'ibm-watson/auth/index.js';
import { expect, USER_ID } from './support/fixtures';
import { IDS, test, text, type WatsonxRequest } from './support/watsonx';

const ANSWER = { response_type: 'conversational_search', text: 'Two words' };

/** What the service can tell two clients apart by, but for the session's id. */
function essence({ method, path, headers, body }: WatsonxRequest) {
  const { authorization, accept } = headers;
  const types = path.includes('/message') && { accept, type: headers['content-type'] };
  return { method, path: path.replace(/sessions\/[\w-]+/, 'sessions/ID'), authorization, types, body };
}

for (const stateless of [false, true]) {
  for (const stream of [false, true]) {
    test(`sends what IBM's client sends: ${JSON.stringify({ stateless, stream })}`, async ({
      chat,
      assistant,
    }) => {
      assistant.willSay(text('Welcome'));
      assistant.willSay(ANSWER);
      await assistant.start({ stateless, stream, headers: { Authorization: 'Bearer token' } });
      await expect(chat.lastMessage).toContainText('Welcome');
      const context = stateless ? await chat.call<object>('getContext') : undefined;
      await chat.say('Hello');
      await expect(chat.lastMessage).toContainText('Two words');
      await chat.call('endChat');
      await expect.poll(() => assistant.service.sessions.size).toBe(0);
      const fromWidget = assistant.requests.splice(0);

      const ibm = new AssistantV2({
        version: '2024-08-25',
        serviceUrl: assistant.url,
        authenticator: new BearerTokenAuthenticator({ bearerToken: 'token' }),
        proxy: false,
      });
      const sessionId = stateless ? '' : (await ibm.createSession(IDS)).result.session_id;
      const options = stateless ? undefined : { return_context: true };
      const method = `message${stream ? 'Stream' : ''}${stateless ? 'Stateless' : ''}` as const;
      for (const turn of [
        { input: { text: '', options } },
        { input: { message_type: 'text', text: 'Hello', options }, context },
      ]) {
        assistant.willSay(ANSWER);
        const { result } = await ibm[method]({
          ...IDS,
          ...(!stateless && { sessionId }),
          userId: USER_ID,
          ...turn,
        } as never);
        if (stream)
          expect(await readText(result as never)).toMatch(/partial_item.*complete_item.*final_response/s);
        else expect(result).toMatchObject({ output: { generic: [ANSWER] } });
      }
      if (!stateless) await ibm.deleteSession({ ...IDS, sessionId });

      expect(fromWidget.map(essence)).toEqual(assistant.requests.map(essence));
    });
  }
}
