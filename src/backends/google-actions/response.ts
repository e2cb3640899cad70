import { asArray, asRecord, asText, isRecord, type JsonObject } from '../../model/json';

/** A fulfilment's answer, with the differences between its three wrappings taken out. */
export interface AppResponse {
  items: JsonObject[];
  suggestions: string[];
  linkOut: JsonObject;
  isFinal: boolean;
  /** What the app asks the Assistant to find out, named without `actions.intent.`. */
  helper?: { name: string; data: JsonObject };
  hints: string[];
  noInputPrompts: string[];
  token?: string;
  userStorage?: string;
  resetsUserStorage: boolean;
  push: unknown;
}

export const INTENT_PREFIX = 'actions.intent.';
/** These arrive by themselves, and need no question. */
const UNASKED = ['TEXT', 'MAIN', 'MEDIA_STATUS', 'NO_INPUT', 'CANCEL'];

export const records = (value: unknown): JsonObject[] => asArray(value).filter(isRecord);

/** The value at the end of a path such as `image.url`. */
export function at(value: unknown, path: string): unknown {
  return path.split('.').reduce((parent, key) => asRecord(parent)[key], value);
}

/** Empty text counts as none. */
export const textAt = (value: unknown, path: string): string | undefined =>
  asText(at(value, path)) || undefined;

export const speechOf = (prompt: unknown): string | undefined =>
  textAt(prompt, 'ssml') ?? textAt(prompt, 'textToSpeech');

/** Dialogflow's wrapping (v2 in `payload`, v1 in `data`) in the shape of the conversation webhook. */
function unwrap(body: JsonObject): JsonObject {
  const wrapped = at(body, 'payload.google') ?? at(body, 'data.google');
  const speech = textAt(body, 'fulfillmentText') ?? textAt(body, 'speech');
  if (!wrapped && !speech) return body;
  const { systemIntent, richResponse, noInputPrompts, speechBiasingHints, ...rest } = asRecord(wrapped);
  const initialPrompts = [{ textToSpeech: speech, displayText: body.displayText }];
  const intent = { intent: at(systemIntent, 'intent'), inputValueData: at(systemIntent, 'data') };
  const inputPrompt = { richInitialPrompt: richResponse, initialPrompts, noInputPrompts };
  return { ...rest, expectedInputs: [{ inputPrompt, possibleIntents: [intent], speechBiasingHints }] };
}

function helperOf(intents: JsonObject[]): AppResponse['helper'] {
  return intents
    .filter((intent) => textAt(intent, 'intent')?.startsWith(INTENT_PREFIX))
    .map(({ intent, inputValueData }) => ({
      name: (intent as string).slice(INTENT_PREFIX.length),
      data: asRecord(inputValueData),
    }))
    .find(({ name }) => !UNASKED.includes(name));
}

export function readResponse(value: unknown): AppResponse {
  const body = unwrap(asRecord(value));
  const [expected = {}] = records(body.expectedInputs);
  const prompt = asRecord(expected.inputPrompt);
  const rich = asRecord(at(body, 'finalResponse.richResponse') ?? prompt.richInitialPrompt);
  const plain = records([at(body, 'finalResponse.speechResponse'), ...asArray(prompt.initialPrompts)]);
  const items = records(rich.items);
  const isFinal =
    isRecord(body.finalResponse) || body.expectUserResponse === false || body.expectUserResponse === 0;
  return {
    items: items.length ? items : plain.map((simpleResponse) => ({ simpleResponse })),
    suggestions: isFinal ? [] : records(rich.suggestions).flatMap((chip) => textAt(chip, 'title') ?? []),
    linkOut: asRecord(rich.linkOutSuggestion),
    isFinal,
    helper: isFinal ? undefined : helperOf(records(expected.possibleIntents)),
    hints: asArray(expected.speechBiasingHints).flatMap((hint) => asText(hint) ?? []),
    noInputPrompts: records(prompt.noInputPrompts).flatMap((each) => speechOf(each) ?? []),
    token: textAt(body, 'conversationToken'),
    userStorage: textAt(body, 'userStorage'),
    resetsUserStorage: body.resetUserStorage === true,
    push: body.customPushMessage,
  };
}
