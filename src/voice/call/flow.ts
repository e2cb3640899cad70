import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { CallCommand, CallRules, CallTurn, KeyCollection, Menu, Prompt } from '../../backends/backend';
import type { CallEndReason, CallTransfer } from '../../model/call';
import { createTimer } from '../../model/teardown';
import { askBot } from './ask-bot';
import { DEFAULT_RULES, type CallPhase, type CallPorts } from './ports';

/** A bot that never stops taking turns must not hold the caller for ever. */
const MOST_UNASKED_TURNS = 25;
/** How long the page has to report on a transfer. */
const TRANSFER_TIMEOUT = 30_000;
/** For each character of a prompt that could only be read. */
const READING_TIME = 50;

/** The bot's half of a call: it takes turns, and carries out the replies. */
export interface Flow {
  readonly phase: ReadonlySignal<CallPhase>;
  readonly rules: ReadonlySignal<CallRules>;
  readonly collection: Signal<KeyCollection | undefined>;
  readonly menu: Signal<Menu | undefined>;
  /** What is being said, or was said last. */
  lastSpeech(): string;
  setRules(rules: Partial<CallRules>): void;
  take(turn: CallTurn): void;
  /** Stops the sound. The rest of the reply is carried out at once, in silence. */
  interrupt(): void;
  /** The caller is there, so the call is not idle. */
  noteCaller(): void;
  reportTransfer(hasSucceeded: boolean): void;
  end(reason: CallEndReason): void;
}

/**
 * `onOpening` is called whenever the caller may act again: as a reply starts to play, and when it is over.
 * Its argument is the time that the caller needs to read what was not spoken.
 */
export function createFlow(ports: CallPorts, onOpening: (readingTime: number) => void): Flow {
  const { t, emit } = ports;
  const phase = signal<CallPhase>('waiting');
  const lasting = signal(DEFAULT_RULES);
  const passing = signal<Partial<CallRules>>({});
  const rules = computed(() => ({ ...lasting.value, ...passing.value }));
  const collection = signal<KeyCollection>();
  const menu = signal<Menu>();
  const lifetime = new AbortController();
  /** For a pause or a transfer, which exclude each other. */
  const delay = createTimer();
  const inactivity = createTimer();
  let sound = new AbortController();
  let steps: CallCommand[] = [];
  let endReason: CallEndReason = 'bot';
  let lastSpeech = '';
  let readingTime = 0;
  let unaskedTurns = 0;
  let goesOn = false;
  let hasMusic = false;
  let hasInterrupted = false;
  let isAfterSilence = false;

  function hush(): void {
    sound.abort();
    sound = new AbortController();
    hasMusic = false;
    delay.stop();
  }

  function end(reason: CallEndReason): void {
    if (lifetime.signal.aborted) return;
    lifetime.abort();
    hush();
    inactivity.stop();
    steps = [];
    phase.value = 'ended';
    ports.onEnd(reason);
  }

  function watchInactivity(): void {
    inactivity.start(rules.value.inactivityTimeout, () => end('silence'));
  }

  function setRules(changes: Partial<CallRules>): void {
    lasting.value = { ...lasting.value, ...changes };
  }

  function take(turn: CallTurn): void {
    isAfterSilence = turn.type === 'silence';
    if (!isAfterSilence) inactivity.stop();
    passing.value = {};
    phase.value = 'waiting';
    askBot(ports, { ...turn, hasInterrupted }, rules.value.replyTimeout, lifetime.signal).then(begin, fail);
    hasInterrupted = false;
  }

  function begin(commands: CallCommand[]): void {
    if (lifetime.signal.aborted) return;
    hush();
    steps = [...commands];
    // An answer is a secret from the first word of its question.
    collection.value = steps.find((step) => step.type === 'collect') ?? collection.value;
    goesOn = false;
    readingTime = 0;
    run();
    if (phase.value === 'speaking') onOpening(0);
  }

  /** Says why the call cannot go on, in the bot's words if it left any. */
  function giveUp(reason: CallEndReason, text: string, prompt?: Prompt, transfer?: CallTransfer): void {
    endReason = reason;
    const words = prompt?.speech ? prompt : { speech: text, caption: { type: 'text' as const, text } };
    begin([
      { ...words, audioUrl: prompt?.audioUrl, type: 'prompt' },
      transfer ? { type: 'transfer', transfer } : { type: 'hangUp' },
    ]);
  }

  function fail(error: unknown): void {
    if (lifetime.signal.aborted) return;
    ports.warn(`The call failed. ${String(error)}`);
    giveUp('failure', t('callFailed'), rules.value.failurePrompt, rules.value.failureTransfer);
  }

  function transfer(details: CallTransfer): void {
    const { phoneNumber } = details;
    steps = [];
    inactivity.stop();
    phase.value = 'transferring';
    // Where the page does nothing, the link is the transfer.
    delay.start(TRANSFER_TIMEOUT, () => reportTransfer(Boolean(phoneNumber)));
    if (phoneNumber) {
      const link = `[${t('callDial', phoneNumber)}](tel:${phoneNumber})`;
      ports.showBot({ type: 'text', text: `${t('callTransferOffer')}\n${link}` });
    }
    emit('call:transfer', details);
  }

  function reportTransfer(hasSucceeded: boolean): void {
    if (phase.value !== 'transferring') return;
    delay.stop();
    if (hasSucceeded) end('transferred');
    else if (rules.value.survivesFailedTransfer && endReason === 'bot') take({ type: 'transferFailed' });
    else giveUp('transferFailed', t('callTransferFailed'), rules.value.transferFailurePrompt);
  }

  function play(prompt: Prompt): void {
    hush();
    const { signal } = sound;
    lastSpeech = prompt.speech ?? '';
    phase.value = 'speaking';
    void ports.play(prompt, rules.value.speakingLanguage, signal).then((wasHeard) => {
      if (signal.aborted) return;
      if (!wasHeard) readingTime += lastSpeech.length * READING_TIME;
      run();
    });
  }

  /** Carries out steps, up to one that takes time. */
  function run(isSilent = false): void {
    for (let step; (step = steps.shift());) {
      switch (step.type) {
        case 'prompt':
          if (step.caption) ports.showBot(step.caption);
          if (isSilent || lifetime.signal.aborted || !(step.speech || step.audioUrl)) break;
          return play(step);
        case 'pause':
          if (isSilent) break;
          phase.value = 'speaking';
          return delay.start(step.milliseconds, run);
        case 'music':
          hush();
          hasMusic = true;
          ports.loop(step.url, sound.signal);
          break;
        case 'rules':
          if (step.isOnce) passing.value = { ...passing.value, ...step.rules };
          else setRules(step.rules);
          break;
        case 'collect':
          collection.value = step;
          setRules({ acceptsKeys: true });
          break;
        case 'menu':
          menu.value = step;
          break;
        case 'continue':
          goesOn = true;
          break;
        case 'sms':
          emit('call:sms', step.sms);
          break;
        case 'tones':
          emit('call:tones', step.keys);
          break;
        case 'transfer':
          return transfer(step.transfer);
        case 'hangUp':
          return end(endReason);
      }
    }
    // A listener may have hung up.
    if (!lifetime.signal.aborted) finishReply();
  }

  function finishReply(): void {
    if (goesOn && unaskedTurns++ < MOST_UNASKED_TURNS) return take({ type: 'continue' });
    if (goesOn)
      ports.warn(`The flow took ${MOST_UNASKED_TURNS} turns without the caller, so the call now waits.`);
    if (!isAfterSilence) watchInactivity();
    phase.value = 'listening';
    onOpening(readingTime);
  }

  return {
    phase,
    rules,
    collection,
    menu,
    lastSpeech: () => lastSpeech,
    setRules,
    take,
    interrupt() {
      const isSpeaking = phase.value === 'speaking';
      if (!isSpeaking && !(hasMusic && phase.value === 'listening')) return;
      hasInterrupted = true;
      hush();
      if (isSpeaking) run(true);
    },
    noteCaller() {
      unaskedTurns = 0;
      watchInactivity();
    },
    reportTransfer,
    end,
  };
}
