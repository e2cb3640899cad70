import { GOOGLE_ACTIONS_TEXTS } from '../../i18n/english/google-actions';
import { tidyLocale } from '../../i18n/texts';
import { asRecord, asText, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import { unlessAborted } from '../../net/unless-aborted';
import type { Backend, BackendHost } from '../backend';
import { openHttpClient, readJson, type HttpClient } from '../http-client';
import { assertSendable, isReport, toInput, type Grants } from './answers';
import { createNewsReader, newDialogue, readDialogue } from './dialogue';
import { inputOf, refusalOf, type Input, type InputType } from './inputs';
import type { GoogleActionsOptions } from './options';
import { present } from './presenter';
import { INTENT_PREFIX, readResponse, type AppResponse } from './response';

const CAPABILITIES = [
  'SCREEN_OUTPUT',
  'AUDIO_OUTPUT',
  'MEDIA_RESPONSE_AUDIO',
  'WEB_BROWSER',
  'INTERACTIVE_CANVAS',
];
const SURFACE = { capabilities: CAPABILITIES.map((name) => ({ name: `actions.capability.${name}` })) };
/** Without it, version 1 of Google's library answers in an older format. */
const HEADERS = { 'Google-Actions-API-Version': '2' };
const MOST_STORAGE_BYTES = 10_000;
/** An app may answer each refusal by asking again. */
const MOST_REFUSALS = 3;

export function createBackend(options: GoogleActionsOptions): Backend {
  const conversationNews = createNewsReader();
  const visitorNews = createNewsReader();
  let host: BackendHost;
  let client: HttpClient | undefined;
  let dialogue = newDialogue();
  let grants: Grants = {};
  let context: JsonObject = {};
  let userStorage: string | undefined;
  let language: string | undefined;
  /** Aborted by `reset`, so that nothing of the old conversation holds up the next or reaches into it. */
  let conversation = new AbortController();

  function post(input: Input): Promise<Response> {
    const { location, ...granted } = grants;
    const { id, isActive, token } = dialogue;
    userStorage = asText(visitorNews(host.visitorStore)) ?? userStorage;
    // Apps expect `en-US`, and keep `userStorage` only for a verified user.
    const [locale] = Intl.getCanonicalLocales(language ?? host.texts.formatLocale.peek());
    const body = {
      user: {
        userId: host.userId,
        locale,
        userVerificationStatus: 'VERIFIED',
        userStorage: userStorage || undefined,
        ...granted,
      },
      conversation: { conversationId: id, type: isActive ? 'ACTIVE' : 'NEW', conversationToken: token },
      inputs: [{ ...input, canvasState: context.canvasState }],
      surface: SURFACE,
      device: location && { location },
      isInSandbox: options.isInSandbox,
    };
    return (client as HttpClient).request(options.url, {
      body,
      headers: HEADERS,
      signal: conversation.signal,
    });
  }

  function keepUserStorage({ userStorage: given, resetsUserStorage }: AppResponse): void {
    if (new Blob([given ?? '']).size > MOST_STORAGE_BYTES) {
      host.warn(`"userStorage" may hold ${MOST_STORAGE_BYTES} bytes, so the last value stays. Store less.`);
    } else if (given || resetsUserStorage) {
      userStorage = resetsUserStorage ? '' : given;
      host.visitorStore.write(userStorage);
    }
  }

  function forget(): void {
    dialogue = newDialogue();
    grants = {};
    context = {};
    if (client) host.conversationStore.write(undefined);
  }

  /** One request and its answer. Gives the helper that has to be declined, if any. */
  async function takeTurn(input: Input): Promise<string | undefined> {
    const raw = await readJson(await post(input));
    const response = readResponse(raw);
    // The library leaves the token out once the app's data is empty.
    Object.assign(dialogue, { isActive: true, token: response.token });
    keepUserStorage(response);
    if (response.helper?.name === 'SIGN_IN') grants.accessToken = undefined;
    const unserved = present(response, raw, dialogue, host, Boolean(options.signIn));
    host.setInput(response.isFinal ? 'ended' : 'open');
    if (response.isFinal) forget();
    else host.conversationStore.write(dialogue);
    return unserved;
  }

  /** The visitor's own message has arrived by now, so a failure here is not theirs to retry. */
  async function decline(helper: string | undefined): Promise<void> {
    const { signal } = conversation;
    try {
      for (let count = 0; helper && count < MOST_REFUSALS; count++) {
        const remedy = helper === 'SIGN_IN' ? 'Set "backend.signIn".' : "It needed Google's services.";
        host.warn(`The helper ${helper} was declined. ${remedy}`);
        host.setTyping(true);
        helper = await takeTurn(refusalOf(helper));
      }
    } catch {
      if (signal.aborted) return;
    }
    const text = host.texts.using(GOOGLE_ACTIONS_TEXTS)('askUnavailable');
    if (helper) host.receive({ messagePayload: { type: 'text', text } });
  }

  async function send(payload: MessagePayload, textType: InputType, client: HttpClient): Promise<void> {
    dialogue = readDialogue(conversationNews(host.conversationStore)) ?? dialogue;
    const situation = { ...dialogue, grants, options, client, textType };
    const input = await unlessAborted(
      toInput(payload, situation),
      AbortSignal.any([conversation.signal, client.signal]),
    );
    if (isReport(payload)) {
      // Nobody asked for it, and many apps have no handler.
      if (dialogue.isActive) await takeTurn(input).then(decline, () => undefined);
    } else {
      const opening = { intent: `${INTENT_PREFIX}MAIN`, rawInputs: input.rawInputs };
      await decline(await takeTurn(dialogue.isActive ? input : opening));
    }
    host.setTyping(false);
  }

  return {
    speaksFirst: true,
    connect(newHost) {
      host = newHost;
      client = openHttpClient(options, host);
      dialogue = readDialogue(conversationNews(host.conversationStore)) ?? dialogue;
    },
    disconnect: () => client?.close(),
    prepare(message) {
      if (message.messagePayload) assertSendable(message.messagePayload);
      return message;
    },
    async send({ messagePayload, profile, sdkMetadata }) {
      if (profile && 'languageTag' in profile)
        language = tidyLocale(profile.languageTag)?.replace(/^und$/, '') || undefined;
      if (!messagePayload || !client) return;
      const { signal } = conversation;
      try {
        await send(messagePayload, asRecord(sdkMetadata).speechId ? 'VOICE' : 'KEYBOARD', client);
      } catch (error) {
        if (!signal.aborted) throw error;
      }
    },
    async end() {
      if (!dialogue.isActive) return;
      // Nobody reads the last reply, but it is where an app saves what it has learned.
      const raw = await post(inputOf('CANCEL'))
        .then(readJson)
        .catch(() => undefined);
      keepUserStorage(readResponse(raw));
    },
    reset() {
      conversation.abort();
      conversation = new AbortController();
      forget();
    },
    hasResumed: () => dialogue.isActive,
    getContext: () => context,
    setContext: (values) => void (context = { ...context, ...values }),
  };
}
