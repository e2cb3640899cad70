import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import type { CallTurn } from '../../backends/backend';
import type { MessagePayload } from '../../model/message';
import { createTimer } from '../../model/teardown';
import { createFlow, type Flow } from './flow';
import type { CallPorts } from './ports';

const MASK = '•';
/** A shorter piece of a prompt is more likely an answer than the loudspeaker's echo. */
const SHORTEST_ECHO = 3;

/** The rules of a call. It has no DOM, and meets the world only through its ports. */
export interface CallMachine extends Pick<Flow, 'phase' | 'rules' | 'reportTransfer' | 'end'> {
  readonly wantsSpeech: ReadonlySignal<boolean>;
  /** While keys are collected: one dot for each so far. Whatever the caller gives then is a secret. */
  readonly entry: ReadonlySignal<string | undefined>;
  start(): void;
  press(key: string): void;
  /** A sentence that is not finished yet. */
  hearPart(text: string): void;
  hear(text: string, confidence?: number): void;
  type(text: string): void;
  /** The caller is writing, which is not silence. */
  noteTyping(): void;
  /** Takes a message that is in the transcript already, such as a pressed button. */
  answer(payload: MessagePayload): void;
  /** Tells the bot of something that the page has seen, once it has finished speaking. */
  report(turn: CallTurn): void;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

export function createCallMachine(ports: CallPorts): CallMachine {
  const flow = createFlow({ ...ports, onEnd }, onOpening);
  const { phase, rules, collection, menu } = flow;
  const keys = signal('');
  const silence = createTimer();
  const utterance = createTimer();
  /** What came while it could not be taken. */
  const held: (() => void)[] = [];
  let silences = 0;
  let isMidSentence = false;
  let isEchoing = false;
  let isAfterEntry = false;

  const wantsSpeech = computed(() => {
    const { acceptsSpeech, listensWhilePlaying, speechInterrupts } = rules.value;
    const isOpen =
      phase.value === 'speaking' ? listensWhilePlaying && speechInterrupts : phase.value === 'listening';
    return (
      isOpen && acceptsSpeech && !menu.value?.isKeysOnly && !(keys.value && collection.value?.ignoresSpeech)
    );
  });

  function stopWaiting(): void {
    silence.stop();
    utterance.stop();
    isMidSentence = isEchoing = false;
  }

  function onEnd(...reason: Parameters<CallPorts['onEnd']>): void {
    stopWaiting();
    keys.value = '';
    held.length = 0;
    ports.onEnd(...reason);
  }

  function onOpening(readingTime: number): void {
    isAfterEntry = false;
    if (phase.value === 'listening') awaitCaller(readingTime);
    for (const retry of held.splice(0)) retry();
  }

  function awaitCaller(extraTime = 0): void {
    const gap = keys.value ? collection.value?.gapTimeout : undefined;
    silence.start(gap ?? rules.value.silenceTimeout + extraTime, () => {
      if (keys.value) return sendEntry();
      if (silences++ >= (rules.value.mostSilences ?? Infinity)) return flow.end('silence');
      collection.value = undefined;
      take({ type: 'silence' });
    });
  }

  function noteCaller(): void {
    if (phase.value !== 'listening') return;
    silences = 0;
    flow.noteCaller();
    awaitCaller();
  }

  function take(turn: CallTurn): void {
    stopWaiting();
    flow.take(turn);
  }

  /** The caller's answer closes whatever was asked. */
  function reply(turn: CallTurn, shown?: string): void {
    const isSecret = Boolean(collection.value);
    keys.value = '';
    collection.value = menu.value = undefined;
    take(turn);
    if (shown) ports.showCaller(isSecret ? MASK.repeat(shown.length) : shown, isSecret);
  }

  function sendEntry(): void {
    const { least = 0, locksKeys } = collection.value ?? {};
    if (locksKeys) flow.setRules({ acceptsKeys: false });
    isAfterEntry = true;
    reply({ type: 'keys', text: keys.value, isComplete: keys.value.length >= least }, keys.value);
  }

  /** Sends the choice that the text names, or else the turn. */
  function choose(text: string, turn: CallTurn, isShown = false): void {
    const said = wordsOf(text).join();
    const choice = menu.value?.choices.find(({ word = '', label }, index) =>
      [`${index + 1}`, word, label].some((name) => said && wordsOf(name).join() === said),
    );
    const chosen =
      choice && ({ type: 'message', payload: choice.answer, isByKey: turn.type === 'keys' } as const);
    reply(chosen ?? turn, isShown ? undefined : (choice?.label ?? text));
  }

  /** Acts now if it is the caller's turn, or can be made so; else as soon as it is. */
  function onTurn(mayInterrupt: () => boolean, act: () => void): void {
    if (mayInterrupt()) flow.interrupt();
    if (phase.value === 'listening') act();
    else if (phase.value !== 'ended') held.push(() => onTurn(mayInterrupt, act));
  }

  function onWords(act: () => void): void {
    onTurn(
      () => rules.value.speechInterrupts,
      () => {
        noteCaller();
        act();
      },
    );
  }

  function press(key: string): void {
    if (phase.value === 'waiting') {
      // Keys may be typed ahead, but those that run over an entry belong to its secret.
      if (!isAfterEntry) held.push(() => press(key));
      return;
    }
    const { acceptsKeys, keysInterrupt } = rules.value;
    if (!acceptsKeys || phase.value === 'transferring' || (phase.value === 'speaking' && !keysInterrupt))
      return;
    onTurn(
      () => keysInterrupt,
      () => {
        const wanted = collection.value;
        if (wanted && key !== wanted.endKey) keys.value += key;
        utterance.stop();
        noteCaller();
        if (!wanted) choose(key, { type: 'keys', text: key });
        else if (key === wanted.endKey || keys.value.length >= wanted.most) sendEntry();
      },
    );
  }

  /** A microphone also hears the page's own voice. */
  function isEcho(text: string): boolean {
    const isPossible = isEchoing || phase.value === 'speaking';
    return isPossible && wordsOf(flow.lastSpeech()).join().includes(wordsOf(text).join());
  }

  return {
    phase,
    rules,
    wantsSpeech,
    entry: computed(() => collection.value && MASK.repeat(keys.value.length)),
    start: () => take({ type: 'start' }),
    press,
    hearPart(text) {
      if (!wantsSpeech.value || !text.trim() || (isEchoing = isEcho(text))) return;
      const { speechInterrupts, interruptsOnlyWhenSure, utteranceTimeout } = rules.value;
      if (speechInterrupts && !interruptsOnlyWhenSure) flow.interrupt();
      noteCaller();
      if (isMidSentence || !utteranceTimeout || phase.value !== 'listening') return;
      isMidSentence = true;
      utterance.start(utteranceTimeout, () => take({ type: 'unfinishedSpeech' }));
    },
    hear(text, confidence) {
      const isNoise = (confidence ?? 1) < (rules.value.leastConfidence ?? 0) || !text.trim();
      const isOwnVoice = isEcho(text) && wordsOf(text).length >= SHORTEST_ECHO;
      utterance.stop();
      isMidSentence = isEchoing = false;
      if (wantsSpeech.value && !isNoise && !isOwnVoice)
        onWords(() => choose(text, { type: 'speech', text, confidence }));
    },
    type: (text) =>
      onWords(() => {
        const wanted = collection.value;
        const typed = text.replace(/[\s-]/g, '');
        const areKeys = rules.value.acceptsKeys && (wanted ? /^[\d*#]+$/ : /^[\d*#]$/).test(typed);
        if (!areKeys) return choose(text, { type: 'message', payload: { type: 'text', text } });
        if (!wanted) return choose(typed, { type: 'keys', text: typed });
        const [beforeEnd = ''] = wanted.endKey ? typed.split(wanted.endKey) : [typed];
        keys.value = (keys.value + beforeEnd).slice(0, wanted.most);
        sendEntry();
      }),
    noteTyping: noteCaller,
    answer: (payload) =>
      onWords(() => choose(payload.type === 'text' ? payload.text : '', { type: 'message', payload }, true)),
    report: (turn) =>
      onTurn(
        () => false,
        () => take(turn),
      ),
    reportTransfer: flow.reportTransfer,
    end: flow.end,
  };
}
