import { isSsml } from '../../model/ssml';
import { decodeEntities } from './spoken-text';

/** Factors on the voice's own. */
export type Prosody = Record<'pitch' | 'rate' | 'volume', number>;

/** A recording. The steps after it that are its fallback are for when it does not play. */
interface Sound {
  sound: string;
  fallbackSteps: number;
}

/** One thing for an engine without SSML to do. */
export type Step = { text: string; prosody: Prosody } | { pause: number } | { mark: string } | Sound;

const PLAIN: Prosody = { pitch: 1, rate: 1, volume: 1 };
const LONGEST_PAUSE = 10_000;
const LEVELS: Record<string, number> = {
  silent: 0,
  soft: 0.6,
  slow: 0.75,
  low: 0.75,
  high: 1.25,
  fast: 1.25,
  loud: 1.4,
};

/** `slow`, `x-high`, `80%`, `+10%`, `-2st` or `-6dB` as a factor. */
function toFactor(value = ''): number {
  const [, sign, digits, unit] = /^([+-]?)([\d.]+)(%|st|dB)$/.exec(value) ?? [];
  if (!unit) return (LEVELS[value.replace('x-', '')] ?? 1) ** (value.startsWith('x-') ? 2 : 1);
  const amount = Number(`${sign}${digits}`) || 0;
  return unit === '%' ? amount / 100 + (sign ? 1 : 0) : 2 ** (amount / (unit === 'st' ? 12 : 6));
}

/** Acts out `audio`, `break`, `mark`, `prosody`, `sub` and spelling with `say-as`. Other tags leave just their text. */
export function toSteps(phrase: string): Step[] {
  if (!isSsml(phrase)) return [{ text: phrase, prosody: PLAIN }];
  const steps: Step[] = [];
  const outer: Prosody[] = [];
  let prosody = PLAIN;
  let sound: Sound | undefined;
  let isLayered = false;
  let rewrite: ((text: string) => string) | undefined;

  function say(text: string): void {
    const last = steps.at(-1);
    if (last && 'text' in last && last.prosody === prosody) last.text += text;
    else if (/[\p{L}\p{N}]/u.test(text)) steps.push({ text, prosody });
  }

  for (const [token, name] of phrase.matchAll(/<(\/?[\w:-]+)[^<>]*>|<!--[^<>]*>|<?[^<]+/g)) {
    const read = (attribute: string): string | undefined =>
      new RegExp(`\\s${attribute}\\s*=\\s*(["'])(.*?)\\1`).exec(token)?.[2];
    if (!name) {
      if (!token.startsWith('<!--')) say(decodeEntities(rewrite?.(token) ?? token));
      continue;
    }
    rewrite = undefined;
    if (name === 'break') {
      const time = read('time') ?? (read('strength') === 'none' ? '0' : '400ms');
      steps.push({
        pause: Math.min(parseFloat(time) * (time.endsWith('ms') ? 1 : 1000) || 0, LONGEST_PAUSE),
      });
    } else if (name === 'mark') steps.push({ mark: read('name') ?? '' });
    else if (name === 'prosody') {
      outer.push(prosody);
      const scale = (key: keyof Prosody): number => prosody[key] * toFactor(read(key));
      prosody = { pitch: scale('pitch'), rate: scale('rate'), volume: scale('volume') };
    } else if (name === '/prosody') prosody = outer.pop() ?? PLAIN;
    // What `par` lays under the words would come before them, perhaps for minutes.
    else if (/^\/?par$/.test(name)) isLayered = name === 'par';
    else if (name === 'audio' && !isLayered) {
      sound = { sound: decodeEntities(read('src') ?? ''), fallbackSteps: 0 };
      steps.push(sound);
    } else if (name === '/audio' && sound) {
      sound.fallbackSteps = steps.length - 1 - steps.lastIndexOf(sound);
      sound = undefined;
      // A copy, so that the next words do not join the fallback.
      prosody = { ...prosody };
    } else if (name === 'sub') rewrite = (text) => read('alias') ?? text;
    else if (name === 'desc') rewrite = () => '';
    else if (/^(char|digits|letters|spell|verbatim)/.test(read('interpret-as') ?? ''))
      rewrite = (text) => [...decodeEntities(text)].join(' ');
    else if (/^\/?[ps]$/.test(name)) say(' ');
  }
  return steps;
}

/** The words alone. */
export function toWords(phrase: string): string {
  const texts = toSteps(phrase).map((step) => ('text' in step ? step.text : ''));
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}
