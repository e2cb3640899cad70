import type { TokenGenerator } from '../backends/oracle/settings';
import { ChatError } from '../model/errors';
import { ORACLE_RELEASE } from '../model/version';
import type { MountInterface } from '../ui/widget';
import { appearanceMethods, type AppearanceMethods } from './api/appearance';
import { callMethods, type CallMethods } from './api/call';
import { connectionMethods, type ConnectionMethods } from './api/connection';
import { historyMethods, type HistoryMethods } from './api/history';
import { messagingMethods, type MessagingMethods } from './api/messaging';
import { voiceMethods, type VoiceMethods } from './api/voice';
import { widgetMethods, type WidgetMethods } from './api/widget';
import { EVENT, SPEECH_LOCALE, THEME, TTS } from './constants';
import type { EventMethods } from './emitter';
import { createInstance } from './instance';
import type { Settings } from './settings';

/** One chat. Its methods keep their instance, so they can be passed around. */
export interface Chat
  extends
    AppearanceMethods,
    CallMethods,
    ConnectionMethods,
    EventMethods,
    HistoryMethods,
    MessagingMethods,
    VoiceMethods,
    WidgetMethods {
  /** Disconnects and removes every trace from the page. The other methods are gone afterwards. */
  destroy(): void;
}

export interface ChatClass {
  /** @param generateToken Needed with `clientAuthEnabled`. */
  new (settings: Settings, generateToken?: TokenGenerator): Chat;
  /** The release of Oracle's guide that is implemented. */
  readonly Version: string;
  readonly EVENT: typeof EVENT;
  readonly THEME: typeof THEME;
  readonly TTS: typeof TTS;
  readonly SPEECH_LOCALE: typeof SPEECH_LOCALE;
  /** For a back end of the page's own, which has no import to take it from. */
  readonly ChatError: typeof ChatError;
}

/** Makes the `WebSDK` class. Each entry point hands in its interface; the headless one has none. */
export function defineWebSDK(mountInterface?: MountInterface): ChatClass {
  return class WebSDK {
    static readonly Version = ORACLE_RELEASE;
    static readonly EVENT = EVENT;
    static readonly THEME = THEME;
    static readonly TTS = TTS;
    static readonly SPEECH_LOCALE = SPEECH_LOCALE;
    static readonly ChatError = ChatError;

    constructor(settings: Settings, generateToken?: TokenGenerator) {
      const instance = createInstance(
        mountInterface ? settings : { ...settings, enableHeadless: true },
        generateToken,
      );
      const { teardown, emit, events } = instance;
      if (mountInterface && !instance.settings.enableHeadless) teardown.add(mountInterface(instance));

      const methods: Omit<Chat, 'destroy'> = {
        ...events,
        ...appearanceMethods(instance),
        ...callMethods(instance),
        ...connectionMethods(instance),
        ...historyMethods(instance),
        ...messagingMethods(instance),
        ...voiceMethods(instance),
        ...widgetMethods(instance),
      };
      let isDestroyed = false;
      Object.assign(this, methods);
      this.destroy = () => {
        if (isDestroyed) return;
        isDestroyed = true;
        teardown.run();
        emit('widget:closed');
        emit('destroy');
        events.off();
        for (const name of Object.keys(methods)) Reflect.deleteProperty(this, name);
      };
    }

    declare destroy: () => void;
  } as unknown as ChatClass;
}
