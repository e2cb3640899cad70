import { expect, test } from 'vitest';
import { createTextResolver } from '../authored-text';
import { toCommands } from './commands';
import { toLastRequest, toRequest } from './requests';
import { toTransfer } from './values';
import { updateVariables } from './variables';

const tag = (name: string, parameters?: unknown) => ({ command: `vgwAct${name}`, parameters });
const text = { response_type: 'text', text: 'Hi' };
const hi = { type: 'prompt', speech: 'Hi' };
const rules = (given: object, isOnce?: boolean) => ({
  type: 'rules',
  rules: given,
  ...(isOnce && { isOnce }),
});
const phone = (response_type: string, type: string, parameters?: object) => ({
  response_type,
  command_info: { type, parameters },
});

function translate(reply: Record<string, unknown>, before = {}) {
  const warnings: string[] = [];
  const resolve = createTextResolver();
  const [variables, ...commands] = toCommands(reply, {
    wording: { t: (key) => key, textOf: (item) => resolve(item, {}) },
    variables: updateVariables({}, {}, reply.context),
    before,
    memory: {},
    warn: (warning) => warnings.push(warning),
  });
  return { variables, commands, warnings };
}

test.each([
  ['the output', (place: object) => ({ output: { generic: [text], ...place } })],
  ['its user_defined', (place: object) => ({ output: { generic: [text], user_defined: place } })],
  [
    'an item',
    (place: object) => ({
      output: { generic: [text, { response_type: 'user_defined', user_defined: place }] },
    }),
  ],
  ['a flat context', (place: object) => ({ output: { text: ['Hi'] }, context: place })],
  [
    'a skill’s context',
    (place: object) => ({
      output: { generic: [text] },
      context: { skills: { 'main skill': { user_defined: place } } },
    }),
  ],
])('finds tags in %s', (_, reply) => {
  expect(translate(reply({ vgwAction: tag('Hangup') })).commands).toMatchObject([hi, { type: 'hangUp' }]);
  const sequence = [tag('PauseSTT'), null, tag('PlayText'), tag('PlayText', { text: ['Bye'] })];
  expect(translate(reply({ vgwActionSequence: sequence })).commands).toMatchObject([
    rules({ acceptsSpeech: false }),
    hi,
    { speech: 'Bye' },
  ]);
});

test.each([
  [tag('UnPauseSTT', null), [rules({ acceptsSpeech: true }), hi]],
  [tag('PauseDTMF'), [rules({ acceptsKeys: false }), hi]],
  [tag('DisableSTTDuringPlayback'), [rules({ listensWhilePlaying: false }), hi]],
  [tag('EnableSpeechBargeIn'), [rules({ speechInterrupts: true }), hi]],
  [tag('DisableDTMFBargeIn'), [rules({ keysInterrupt: false }), hi]],
  [tag('PlayText', { errAudioURL: '/e.wav' }), [{ ...hi, audioUrl: '/e.wav' }]],
  [tag('PlayUrl', { url: '/a.wav' }), [hi, { type: 'prompt', audioUrl: '/a.wav' }]],
  [tag('PlayUrl', { url: '/a.wav', playURLInLoop: 'yes' }), [hi, { type: 'music' }]],
  [
    tag('CollectDtmf', { dtmfCount: '500', dtmfIgnoreSpeech: 'true' }),
    [{ most: 100, ignoresSpeech: true }, hi],
  ],
  [tag('SendDTMF', { dtmfDigits: [{ code: '9' }, { code: 11 }, { code: 12 }] }), [hi, { keys: '9#A' }]],
  [tag('SendSMS', { message: 'M', mediaURL: '/m.png' }), [{ sms: { text: 'M', mediaUrls: ['/m.png'] } }, hi]],
  [
    tag('SetSTTConfig', { config: { model: 'es-ES_NarrowbandModel' }, updateMethod: 'mergeOnce' }),
    [rules({ listeningLanguage: 'es-es' }, true), hi],
  ],
  [
    tag('SetTTSConfig', { config: { voice: 'en-GB_KateV3Voice' } }),
    [rules({ speakingLanguage: 'en-gb' }), hi],
  ],
  [tag('SendSIPInfo'), [hi]],
])('translates %j', (vgwAction, expected) => {
  const { commands, warnings } = translate({ output: { generic: [text], vgwAction } });
  expect([commands, warnings]).toMatchObject([expected, []]);
});

test.each([
  [
    phone('dtmf', 'collect', { minimum_count: 2, maximum_count: 5 }),
    [{ type: 'collect', least: 2, most: 5 }],
  ],
  [phone('dtmf', 'disable_barge_in'), [rules({ keysInterrupt: false })]],
  [phone('dtmf', 'send', { digits: [{ code: 1 }] }), [{ keys: '1' }]],
  [phone('text_to_speech', 'enable_barge_in'), [rules({ speechInterrupts: true })]],
  [
    phone('text_to_speech', 'configure', { synthesize: { voice: 'fr-FR_X' } }),
    [rules({ speakingLanguage: 'fr-fr' })],
  ],
  [
    phone('speech_to_text', 'configure', { narrowband_recognize: { model: 'de-DE_Telephony' } }),
    [rules({ listeningLanguage: 'de-de' })],
  ],
  [
    { response_type: 'stop_activities', activities: [{ type: 'dtmf_collection' }] },
    [rules({ acceptsKeys: false })],
  ],
  [
    { response_type: 'start_activities', activities: [{ type: 'speech_to_text_recognition' }] },
    [rules({ acceptsSpeech: true })],
  ],
  [{ response_type: 'end_session' }, [{ type: 'hangUp' }]],
  [{ ...text, channels: [{ channel: 'chat' }] }, []],
  [{ ...text, channels: [{ channel: 'voice_telephony' }] }, [hi]],
  [
    {
      response_type: 'connect_to_agent',
      transfer_info: { target: { service_desk: { sip: { uri: 'sip:a@b' } } } },
    },
    [{ caption: undefined }, { transfer: { target: 'sip:a@b' } }],
  ],
])('translates the item %j', (item, expected) => {
  expect(translate({ output: { generic: [item] } }).commands).toMatchObject(expected);
});

test('numbers options in the flow’s own words', () => {
  const options = ['Tea', 'Coffee'].map((label) => ({ label, value: { input: { text: label } } }));
  const { commands } = translate({
    output: { generic: [{ response_type: 'option', title: 'Which?', options }] },
    context: { vgwAction: tag('SetOptionsConfig', { prefixText: 'Press %s for', matchWord: ['uno'] }) },
  });
  expect(commands).toMatchObject([
    { choices: [{ word: 'uno' }, { word: 'two' }] },
    { speech: 'Which? Press 1 for Tea. Press 2 for Coffee.' },
  ]);
});

test('reads the state variables, and lets the phone integration’s win', () => {
  const context = {
    vgwPostResponseTimeoutCount: '1',
    vgwConversationResponseTimeout: 8,
    vgwSessionInactivityTimeout: '30',
    vgwDisconnectCallOnTransferFailure: 'no',
    integrations: { voice_telephony: { post_response_timeout_count: 9000 } },
  };
  expect(translate({ context }).variables).toMatchObject(
    rules({
      silenceTimeout: 9000,
      replyTimeout: 8000,
      inactivityTimeout: 1_800_000,
      survivesFailedTransfer: true,
    }),
  );
});

test('takes a lasting deprecated variable only when it changes', () => {
  const context = { vgwPauseSTT: 'Yes', vgwTransfer: 'Yes', vgwTransferTarget: 'tel:+15550100' };
  const reply = { output: { text: 'Hi' }, context };
  const transfer = { transfer: { phoneNumber: '+15550100' } };
  expect(translate(reply).commands).toMatchObject([rules({ acceptsSpeech: false }), hi, transfer]);
  expect(translate(reply, context).commands).toMatchObject([hi, transfer]);
});

test('a variable lasts until the assistant changes it, in whichever skill', () => {
  const known = { vgwTransferTarget: 'tel:1', vgwErrAudioURL: '/e.wav', vgwOneTimeAudioURL: '/a.wav' };
  const stale = { vgwTransferTarget: 'tel:1', vgwAction: null };
  const fresh = { vgwTransferTarget: 'tel:2', vgwAction: tag('Hangup') };
  const context = (dialog: object) => ({
    skills: { 'main skill': { user_defined: dialog }, 'actions skill': { skill_variables: stale } },
  });
  const { skills, ...variables } = updateVariables(known, context(stale), context(fresh));
  expect(variables).toEqual({ ...fresh, vgwErrAudioURL: '/e.wav' });
});

test('passes no credentials on, and names what it skips', () => {
  const secret = { apikey: 'SECRET', credentials: { password: 'SECRET' }, config: { token: 'SECRET' } };
  const names = ['SetConversationConfig', 'SetSTTConfig', 'SetTTSConfig', 'Dance'];
  const result = translate({ output: { vgwActionSequence: names.map((name) => tag(name, secret)) } });
  expect(JSON.stringify(result)).not.toContain('SECRET');
  expect(result.warnings).toEqual([
    expect.stringContaining('another assistant'),
    expect.stringContaining('vgwActDance'),
  ]);
});

test.each([
  ['tel:+1-555-0100;ext=2', '+15550100'],
  ['sip:+15550100\\@example.com', '+15550100'],
  ['sip:204@example.com', undefined],
  ['sip:desk@example.com', undefined],
  ['javascript:1', undefined],
  [null, undefined],
])('the number in %s is %s', (target, number) => expect(toTransfer(target, {}).phoneNumber).toBe(number));

test.each([
  ['silence', 'vgwPostResponseTimeout'],
  ['unfinishedSpeech', 'vgwFinalUtteranceTimeout'],
  ['continue', 'vgwNoInputTurn'],
  ['transferFailed', 'vgwCallTransferFailed'],
  ['smsFailed', 'vgwSMSFailed'],
] as const)('%s is sent as %s', (type, utterance) => expect(toRequest({ type }).input.text).toBe(utterance));

test('only a bot that did not hang up itself is told', () => {
  expect(toLastRequest('bot')).toBeUndefined();
  expect(toLastRequest('silence')?.variables).toMatchObject({ vgwHangUp: 'Yes', vgwHangupReason: 'silence' });
});
