import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { CallCommand, CallRules, CallTurn, KeyCollection } from '../../backends/backend';
import { ChatError } from '../../model/errors';
import { createCallMachine } from './machine';

type Reply = CallCommand[] | 'never' | Error;

const PROMPT_TIME = 1000;
const say = (text: string): CallCommand => ({
  type: 'prompt',
  speech: text,
  caption: { type: 'text', text },
});
const set = (rules: Partial<CallRules>, isOnce?: boolean): CallCommand => ({ type: 'rules', rules, isOnce });
const collect = (rules: Partial<KeyCollection>): CallCommand => ({
  type: 'collect',
  least: 1,
  most: 100,
  ...rules,
});
const transfer = (phoneNumber?: string): CallCommand => ({
  type: 'transfer',
  transfer: { phoneNumber, details: {} },
});
const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

/** A call whose bot gives these replies in order, and then empty ones. */
async function dial(replies: Reply[], { hasVoice = true } = {}) {
  const turns: CallTurn[] = [];
  const shown: string[] = [];
  const log: unknown[] = [];
  const sounds: AbortSignal[] = [];
  const machine = createCallMachine({
    exchange: (turn, signal) =>
      new Promise((resolve, reject) => {
        turns.push(turn);
        const reply = replies.shift() ?? [];
        signal.addEventListener('abort', () => reject(new ChatError('NetworkFailure', 'Late.')));
        if (reply instanceof Error) reject(reply);
        else if (reply !== 'never') resolve(reply);
      }),
    play(_, __, signal) {
      sounds.push(signal);
      return new Promise((resolve) => (hasVoice ? setTimeout(resolve, PROMPT_TIME, true) : resolve(false)));
    },
    loop: (_, signal) => sounds.push(signal),
    showBot: (caption) => shown.push((caption as { text: string }).text),
    showCaller: (text, isSecret) => shown.push(`${isSecret ? 'secret' : 'caller'}: ${text}`),
    onEnd: (reason) => log.push(reason),
    emit: (name) => log.push(name),
    warn: () => log.push('warning'),
    t: (key) => key,
  });
  machine.start();
  await pass();
  const press = (keys: string) => [...keys].forEach(machine.press);
  const types = () => turns.map(({ type }) => type);
  return { ...machine, machine, press, turns, types, shown, log, sounds };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('a reply', () => {
  test('plays in order, and hangs up only after its last word', async () => {
    const call = await dial([[say('One'), say('Two'), { type: 'hangUp' }, say('Never')]]);
    expect(call.shown).toEqual(['One']);
    await pass(2 * PROMPT_TIME - 1);
    expect([call.shown, call.log]).toEqual([['One', 'Two'], []]);
    await pass(1);
    expect([call.shown, call.log, vi.getTimerCount()]).toEqual([['One', 'Two'], ['bot'], 0]);
  });

  test('holds its music until the forced turn returns', async () => {
    const call = await dial([
      [{ type: 'continue' }, { type: 'music', url: 'a.wav' }],
      'never',
      [say('Back')],
    ]);
    await pass(14_999);
    expect([call.types(), call.sounds[0]?.aborted]).toEqual([['start', 'continue'], false]);
    await pass(1);
    expect([call.shown, call.sounds[0]?.aborted]).toEqual([['Back'], true]);
  });

  test('cannot force turns for ever', async () => {
    const call = await dial(Array(99).fill([{ type: 'continue' }]));
    expect([call.turns.length, call.phase.value, call.log]).toEqual([26, 'listening', ['warning']]);
  });

  test('keeps one-time rules for one turn', async () => {
    const call = await dial([
      [set({ listeningLanguage: 'de-de' }), set({ listeningLanguage: 'es-es' }, true)],
    ]);
    expect(call.rules.value.listeningLanguage).toBe('es-es');
    call.hear('sí');
    expect(call.rules.value.listeningLanguage).toBe('de-de');
  });

  test('that arrives after the hang-up is dropped', async () => {
    const call = await dial([[], [say('Late')]]);
    call.press('1');
    call.end('caller');
    await pass();
    expect([call.shown, call.log, vi.getTimerCount()]).toEqual([['caller: 1'], ['caller'], 0]);
  });
});

describe('keys', () => {
  test('are a turn each outside a collection, also when typed ahead', async () => {
    const call = await dial([[]]);
    call.press('12');
    await pass();
    expect(call.turns.slice(1)).toMatchObject([{ text: '1' }, { text: '2' }]);
  });

  test.each([
    ['the count', { least: 4, most: 4 }, '123456#', '1234', true],
    ['the end key', { endKey: '#' }, '12*#', '12*', true],
    ['the end key before the count', { endKey: '#', least: 4, most: 4 }, '12#', '12', false],
    ['the end of a range', { least: 2, most: 3 }, '123', '123', true],
  ])('are collected up to %s, and masked', async (_, rules, keys, text, isComplete) => {
    const call = await dial([[collect(rules)]]);
    call.press(keys);
    await pass();
    expect(call.turns.slice(1)).toMatchObject([{ type: 'keys', text, isComplete }]);
    expect(call.shown).toEqual([`secret: ${'•'.repeat(text.length)}`]);
  });

  test('have a gap timer that starts at the first, and suspends the silence timer', async () => {
    const call = await dial([[collect({ least: 4, gapTimeout: 9000 })]]);
    await pass(6000);
    call.press('1');
    await pass(8999);
    expect([call.turns.length, call.entry.value]).toEqual([1, '•']);
    await pass(1);
    expect(call.turns[1]).toMatchObject({ text: '1', isComplete: false });
  });

  test('each restart the silence timer where there is no gap timer', async () => {
    const call = await dial([[collect({ least: 2 })]]);
    for (const key of '12') await pass(6999).then(() => call.press(key));
    await pass(7000);
    expect(call.turns.slice(1)).toMatchObject([{ text: '12', isComplete: true }]);
  });

  test('shut out speech from the first, and lock afterwards', async () => {
    const call = await dial([[collect({ most: 2, ignoresSpeech: true, locksKeys: true })]]);
    expect(call.wantsSpeech.value).toBe(true);
    call.press('1');
    expect(call.wantsSpeech.value).toBe(false);
    call.press('2');
    await pass();
    call.press('3');
    expect([call.turns.length, call.wantsSpeech.value]).toEqual([2, true]);
  });

  test('may be typed or said, and are masked then too', async () => {
    const call = await dial([[say('PIN?'), collect({ endKey: '#' })], [collect({})]]);
    expect(call.entry.value).toBe('');
    call.type('12 34#');
    await pass();
    call.hear('five');
    expect(call.turns.slice(1)).toMatchObject([{ type: 'keys', text: '1234' }, { text: 'five' }]);
    expect([call.shown, call.entry.value]).toEqual([['PIN?', 'secret: ••••', 'secret: ••••'], undefined]);
  });
});

describe('barge-in', () => {
  test('by speech stops the sound, keeps the captions, and is reported once', async () => {
    const call = await dial([[say('One'), say('Two')]]);
    call.hearPart('wait');
    expect([call.sounds.map(({ aborted }) => aborted), call.shown]).toEqual([[true], ['One', 'Two']]);
    call.hear('wait please');
    await pass();
    call.hear('thanks');
    expect(call.turns.map(({ hasInterrupted }) => hasInterrupted)).toEqual([false, true, false]);
  });

  test('by key counts the key for a collection later in the reply', async () => {
    const call = await dial([[say('PIN?'), collect({ most: 2 })]]);
    call.press('12');
    expect(call.turns[1]).toMatchObject({ text: '12', hasInterrupted: true });
  });

  test('when off, drops keys and speech, and holds typed text', async () => {
    const call = await dial([[set({ keysInterrupt: false, speechInterrupts: false }), say('Terms')]]);
    call.press('1');
    call.hear('stop');
    call.type('agent');
    expect(call.turns).toHaveLength(1);
    await pass(PROMPT_TIME);
    expect(call.turns.slice(1)).toMatchObject([{ payload: { text: 'agent' }, hasInterrupted: false }]);
  });

  test('is not set off by unsure speech, or by the prompt’s own echo', async () => {
    const rules = set({ leastConfidence: 0.5, interruptsOnlyWhenSure: true });
    const call = await dial([[rules, say('Say sales, or say support.')]]);
    call.hearPart('hm');
    call.hear('hm', 0.4);
    call.hear('say sales or say', 0.9);
    expect(call.phase.value).toBe('speaking');
    call.hear('sales', 0.9);
    expect(call.turns[1]).toMatchObject({ text: 'sales', confidence: 0.9, hasInterrupted: true });
  });

  test('cannot undo paused listening', async () => {
    const call = await dial([[set({ acceptsSpeech: false }), set({ listensWhilePlaying: true }), say('Hi')]]);
    expect(call.wantsSpeech.value).toBe(false);
  });
});

describe('timeouts', () => {
  test('count silence from the end of the prompt, and hang up after too many', async () => {
    const call = await dial([[set({ silenceTimeout: 500, mostSilences: 2 }), say('Hi')]]);
    await pass(PROMPT_TIME + 499);
    expect(call.types()).toEqual(['start']);
    await pass(1001);
    expect([call.types(), call.log]).toEqual([['start', 'silence', 'silence'], ['silence']]);
  });

  test('leave time to read without a voice, and to type', async () => {
    const call = await dial([[say('x'.repeat(100))]], { hasVoice: false });
    await pass(11_999);
    call.noteTyping();
    await pass(6999);
    expect(call.types()).toEqual(['start']);
    await pass(1);
    expect(call.types()).toEqual(['start', 'silence']);
  });

  test('report a sentence that does not end', async () => {
    const call = await dial([[set({ utteranceTimeout: 3000 })]]);
    for (const part of ['and', 'and then', 'and then I']) {
      call.hearPart(part);
      await pass(1000);
    }
    expect(call.types()).toEqual(['start', 'unfinishedSpeech']);
  });

  test('end an idle call, though the bot keeps asking', async () => {
    const call = await dial([[set({ inactivityTimeout: 60_000 })]]);
    await pass(59_999);
    expect(call.log).toEqual([]);
    await pass(1);
    expect([call.log, vi.getTimerCount()]).toEqual([['silence'], 0]);
  });

  test('ask a silent bot twice, then say its failure message', async () => {
    const failurePrompt = { speech: 'Sorry', caption: { type: 'text' as const, text: 'Sorry' } };
    const call = await dial([[set({ replyTimeout: 2000, failurePrompt })], 'never', 'never']);
    call.press('1');
    await pass(4000 + PROMPT_TIME);
    expect([call.types(), call.shown.at(-1), call.log.at(-1)]).toEqual([
      ['start', 'keys', 'keys'],
      'Sorry',
      'failure',
    ]);
  });

  test('do not repeat a refused turn', async () => {
    const call = await dial([new ChatError('ServerError', '400')]);
    expect([call.types(), call.shown]).toEqual([['start'], ['callFailed']]);
  });
});

describe('a menu', () => {
  const choices = ['Tea', 'Coffee'].map((label, index) => ({
    label,
    word: ['uno', 'dos'][index],
    answer: { type: 'text' as const, text: `order ${label}` },
  }));

  test.each([
    ['press', '2'],
    ['hear', 'Dos.'],
    ['type', 'coffee'],
  ] as const)('is answered by %s %s', async (method, text) => {
    const call = await dial([[{ type: 'menu', choices }]]);
    call[method](text);
    expect([call.turns[1], call.shown]).toMatchObject([
      { payload: { text: 'order Coffee' } },
      ['caller: Coffee'],
    ]);
  });

  test('may take keys only, and passes on a key that it lacks', async () => {
    const call = await dial([[{ type: 'menu', choices, isKeysOnly: true }]]);
    expect(call.wantsSpeech.value).toBe(false);
    call.press('9');
    expect(call.turns[1]).toMatchObject({ type: 'keys', text: '9' });
  });
});

describe('a transfer', () => {
  test.each([
    ['succeeds', {}, true, ['start'], 'transferred'],
    ['fails and ends the call', {}, false, ['start'], 'transferFailed'],
    [
      'fails and returns to the bot',
      { survivesFailedTransfer: true },
      false,
      ['start', 'transferFailed'],
      'call:transfer',
    ],
  ])('%s', async (_, rules, result, types, last) => {
    const call = await dial([[set(rules), transfer('+15550100')]]);
    expect(call.wantsSpeech.value).toBe(false);
    call.reportTransfer(result);
    await pass(PROMPT_TIME);
    expect([call.types(), call.log.at(-1)]).toEqual([types, last]);
  });

  test.each([
    ['+15550100', 'transferred'],
    [undefined, 'transferFailed'],
  ])('to %s that the page ignores ends as %s', async (number, reason) => {
    const call = await dial([[transfer(number)]]);
    await pass(30_000 + PROMPT_TIME);
    expect(call.log).toEqual(['call:transfer', reason]);
  });
});

test('the page’s reports wait for the end of the prompt', async () => {
  const call = await dial([[say('Sent')]]);
  call.report({ type: 'smsFailed' });
  expect(call.types()).toEqual(['start']);
  await pass(PROMPT_TIME);
  expect(call.types()).toEqual(['start', 'smsFailed']);
});
