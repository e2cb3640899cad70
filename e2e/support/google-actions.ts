import type { Server } from '../../demo/server/server';
import {
  FULFILMENT_PATH,
  googleActionsService,
  type Fulfilment,
} from '../../demo/server/google-actions/service';
import type { JsonObject } from '../../src/model/json';

/** Settings that point the widget at the test's fulfilment. */
export function googleSettings(options: JsonObject = {}): JsonObject {
  return {
    URI: undefined,
    channelId: undefined,
    backend: { type: 'google-actions', url: FULFILMENT_PATH, ...options },
  };
}

/** Serves an app, and gives the list that its requests are added to. */
export function serveApp(server: Server, app: Fulfilment): JsonObject[] {
  const requests: JsonObject[] = [];
  server.mount(
    googleActionsService((request, headers) => {
      requests.push(request);
      return app(request, headers);
    }),
  );
  return requests;
}

/** Answers with each response in turn, and after the last with the last. A number is an HTTP status. */
export function scripted(...responses: unknown[]): Fulfilment {
  return () => {
    const next = responses.length > 1 ? responses.shift() : responses[0];
    return Promise.resolve(
      typeof next === 'number' ? { status: next, body: {} } : { status: 200, body: next },
    );
  };
}

/** A response that goes on. A string is short for a simple response, and `helper` is named without its prefix. */
export function asking(items: unknown[], helper = 'TEXT', inputValueData?: JsonObject): JsonObject {
  const richInitialPrompt = {
    items: items.map((item) =>
      typeof item === 'string' ? { simpleResponse: { textToSpeech: item } } : item,
    ),
  };
  const possibleIntents = [{ intent: `actions.intent.${helper}`, inputValueData }];
  return {
    expectUserResponse: true,
    expectedInputs: [{ inputPrompt: { richInitialPrompt }, possibleIntents }],
  };
}
