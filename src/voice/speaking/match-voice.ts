import type { TtsVoice } from '../../backends/backend';
import { asNumber } from '../../model/json';

const tidy = (text: unknown): string => String(text).toLowerCase().replaceAll('_', '-');

export function isSameLanguage(one: unknown, other: unknown): boolean {
  return tidy(one).split('-')[0] === tidy(other).split('-')[0];
}

/** From the best kind of match to the worst. */
const MATCHES: ((wish: TtsVoice, voice: TtsVoice) => unknown)[] = [
  ({ name, lang }, voice) =>
    (name ?? lang) &&
    (!name || tidy(name) === tidy(voice.name)) &&
    (!lang || `${tidy(voice.lang)}-`.startsWith(`${tidy(lang)}-`)),
  ({ lang }, voice) => lang && tidy(lang) === tidy(voice.lang),
  ({ lang }, voice) => lang && isSameLanguage(lang, voice.lang),
];

function within(value: unknown, least: number, most: number): number | undefined {
  const amount = asNumber(value);
  return amount === undefined ? amount : Math.min(most, Math.max(least, amount));
}

/** A plain copy of the voice that suits the wishes best, with that wish's pitch, rate and volume. */
export function matchVoice(wishes: readonly TtsVoice[], voices: readonly TtsVoice[]): TtsVoice {
  const ranked = [...voices.filter((voice) => voice.default), ...voices];
  const matches = MATCHES.flatMap((isMatch) =>
    wishes.map((wish) => [wish, ranked.find((voice) => isMatch(wish, voice))] as const),
  );
  const [wish, voice = { lang: wish?.lang }] = matches.find(([, found]) => found) ?? [wishes[0], ranked[0]];
  const manner = Object.entries({
    pitch: within(wish?.pitch, 0, 2),
    rate: within(wish?.rate, 0.1, 10),
    volume: within(wish?.volume, 0, 1),
  });
  return { ...voice, ...Object.fromEntries(manner.filter(([, amount]) => amount !== undefined)) };
}
