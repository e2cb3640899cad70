import { ChatError } from '../model/errors';
import type { Connection } from './connection';
import type { Environment } from './environment';

const CACHE_SIZE = 200;

export function createSuggester(
  { settings }: Environment,
  connection: Connection,
): (query: string) => Promise<string[]> {
  const cache = new Map<string, string[]>();

  return async (query) => {
    const link = connection.link();
    if (!settings.enableAutocomplete)
      throw new ChatError('FeatureDisabled', 'Set "enableAutocomplete" to true.');
    if (!link) throw new ChatError('ConnectionNone', 'There is no connection. Call connect() first.');
    const suggestions = cache.get(query) ?? (await link.suggest?.(query)) ?? [];
    if (cache.size >= CACHE_SIZE) cache.clear();
    if (settings.enableAutocompleteClientCache) cache.set(query, suggestions);
    return [...suggestions];
  };
}
