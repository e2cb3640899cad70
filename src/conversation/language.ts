import type { Signal } from '@preact/signals-core';
import type { Identity } from '../backends/backend';
import { tidyLocale } from '../i18n/texts';
import { asArray, asRecord } from '../model/json';
import type { OutgoingMessage } from '../model/message';
import type { Environment } from './environment';
import { openStorage } from './history/storage';

/** A tag, `null` when the bot is to detect the language, or `undefined` when the page has not asked for either. */
export type ChatLanguage = string | null | undefined;

export interface Language {
  readonly current: Signal<ChatLanguage>;
  /** The page's choice. A tag that the menu lacks, or `und`, means detection. */
  choose(tag: string | null): void;
  /** The visitor's choice from the menu, which also starts the conversation anew. */
  pick(tag: string | null): void;
  /** Takes over another tab's choice. */
  mirror(tag: string | null): void;
  /** Starts from the user's stored choice, else from the settings. */
  restore(identity: Identity | undefined): void;
  /** The profile update that tells the bot. */
  toProfile(): OutgoingMessage | undefined;
}

export function createLanguage(
  { settings, emit }: Environment,
  current: Signal<ChatLanguage>,
  onChosen: (tag: string | null, isFromMenu: boolean) => void,
): Language {
  const { multiLangChat } = settings;
  const storage = openStorage(settings.storageType);
  const offered = asArray(multiLangChat?.supportedLangs).flatMap(
    (item) => tidyLocale(asRecord(item).lang ?? item) ?? [],
  );
  let storageKey: string | undefined;
  let isChosen = false;

  function match(tag: unknown): string | null {
    const wanted = tidyLocale(tag);
    return wanted && wanted !== 'und' && (!offered.length || offered.includes(wanted)) ? wanted : null;
  }

  function set(tag: string | null): boolean {
    if (tag === current.peek()) return false;
    current.value = tag;
    emit('chatlanguagechange', tag);
    return true;
  }

  function save(): void {
    if (storageKey && isChosen) storage.set(storageKey, String(current.peek()));
  }

  function choose(wanted: string | null, isFromMenu: boolean): void {
    const tag = match(wanted);
    if (!set(tag)) return;
    isChosen = true;
    save();
    onChosen(tag, isFromMenu);
  }

  if (multiLangChat) {
    current.value = match(multiLangChat.primary);
    // Later, so that listeners added after the constructor hear the first language.
    queueMicrotask(() => isChosen || emit('chatlanguagechange', current.peek() ?? null));
  }

  return {
    current,
    choose: (tag) => choose(tag, false),
    pick: (tag) => choose(tag, true),
    mirror: (tag) => void set(tag),
    restore(identity) {
      // The key is Oracle's, so a visitor's choice carries over.
      storageKey = identity && `${settings.name}-${identity.channelId ?? ''}-${identity.userId}`;
      const stored = multiLangChat && storageKey && storage.get(storageKey);
      if (stored && !isChosen) set(match(stored));
      save();
    },
    toProfile() {
      const languageTag = current.peek();
      if (languageTag === undefined) return undefined;
      return { profile: languageTag ? { languageTag } : { languageTag, locale: null } };
    },
  };
}
