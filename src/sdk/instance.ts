import { signal, type Signal } from '@preact/signals-core';
import type { Identity } from '../backends/backend';
import type { TokenGenerator } from '../backends/oracle/settings';
import { loadBackend } from '../backends/registry';
import { createConversation } from '../conversation/conversation';
import { createDelegates } from '../conversation/delegates';
import type { ChatLanguage } from '../conversation/language';
import { lastingUserId } from '../conversation/visitor';
import { createTexts } from '../i18n/texts';
import type { Emit } from '../model/events';
import { asRecord, asText } from '../model/json';
import { createTeardown, type Teardown } from '../model/teardown';
import type { Look, Widget } from '../ui/widget';
import { createVoice } from '../voice/voice';
import { SPEECH_LOCALE } from './constants';
import { createEmitter, type EventMethods } from './emitter';
import { createWarn, logEvent } from './logger';
import { readSettings, type ResolvedSettings } from './settings';

/** The parts of one `WebSDK`. Its methods only delegate to these. */
export interface Instance extends Widget {
  /** `connect` changes the address in here; nothing else changes. */
  readonly settings: ResolvedSettings;
  readonly events: EventMethods;
  readonly teardown: Teardown;
}

/** A `URI` without the scheme and the trailing slash that pages add. */
export function hostOf(URI: string | undefined): string | undefined {
  return URI?.replace(/^\w+:\/\/|\/+$/g, '');
}

function namedIdentity({ userId, channelId, URI, backend }: ResolvedSettings): Identity | undefined {
  const server = backend ? asText(asRecord(backend).url) : hostOf(URI);
  return userId ? { userId, channelId, server } : undefined;
}

export function createInstance(given: unknown, generateToken?: TokenGenerator): Instance {
  const warn = createWarn();
  const settings = readSettings(given, warn);
  const teardown = createTeardown();
  const { emit: deliver, ...events } = createEmitter();
  // Our own listeners are kept apart, where a page's `off()` cannot remove them.
  const inner = createEmitter();
  const emit: Emit = (name, ...detail) => {
    if (settings.isDebugMode) logEvent(name, detail[0]);
    inner.emit(name, ...detail);
    deliver(name, ...detail);
  };

  // These services know a visitor only by the id that they are given, so it must outlast the page.
  if (settings.backend) settings.userId ??= lastingUserId(settings);

  const chatLanguage = signal<ChatLanguage>();
  const texts = createTexts({
    pageTexts: settings.i18n,
    locale: settings.locale,
    chatLanguage,
    warn,
    browserLanguages: (globalThis.navigator as Navigator | undefined)?.languages ?? [],
  });

  const conversation = createConversation(
    { settings, texts, emit, warn, teardown, delegates: createDelegates(settings.delegate, warn) },
    {
      chatLanguage,
      loadBackend: () => loadBackend({ ...settings }, generateToken),
      isNamedLater: settings.clientAuthEnabled,
      namedIdentity: () => namedIdentity(settings),
    },
  );
  // History is shown before any connection, and only the token can say whose it is.
  if (settings.clientAuthEnabled && settings.enableLocalConversationHistory)
    void conversation.connection.identify();

  const nativeLocales = settings.backend ? undefined : Object.values(SPEECH_LOCALE);
  const voice = createVoice({
    settings,
    conversation,
    texts,
    emit,
    warn,
    teardown,
    nativeLocales,
    on: inner.on,
  });
  const look: Signal<Look> = signal(settings);
  return { settings, conversation, voice, call: signal(), look, texts, emit, warn, events, teardown };
}
