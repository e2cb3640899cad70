import type { Action, PostbackAction } from '../../model/actions';
import type { Field } from '../../model/fields';
import { asArray, asRecord, type JsonObject } from '../../model/json';
import type { Payload } from '../../model/payloads';
import { cardOf } from './items';
import type { Wording } from './receipt';
import { records, textAt } from './response';
import { displayOf, literal, literalAt } from './text';

/** A button's answer, and the words that mean the same when typed or spoken. */
export interface Choice {
  words: string[];
  postback: JsonObject;
}

/** A helper as the visitor meets it. Each postback names its `helper`, so it still works after a reload. */
export interface Question {
  payload: Payload;
  choices: Choice[];
}

type Asker = (data: JsonObject, t: Wording['t']) => Question | undefined;
type Reply = PostbackAction & { label: string; postback: JsonObject };

const reply = (label: string, postback: JsonObject): Reply => ({ type: 'postback', label, postback });
const choicesOf = (...replies: Reply[]): Choice[] =>
  replies.map(({ label, postback }) => ({ words: [label], postback }));
const input = (id: string, label: string, required = true): Field => ({
  displayType: 'textInput',
  id,
  label,
  required,
});
const wordsOf = (...texts: (string | undefined)[]): string =>
  texts.flatMap((text) => (text ? literal(displayOf(text)) : [])).join('\n');

function withReplies(text: string, ...replies: Reply[]): Question {
  return { payload: { type: 'text', text, actions: replies }, choices: choicesOf(...replies) };
}

function withForm(
  headerText: string,
  fields: Field[],
  submit: Reply,
  decline: Reply,
  ...others: Action[]
): Question {
  const actions: Action[] = [{ ...submit, type: 'submitForm', style: 'primary' }, ...others, decline];
  return { payload: { type: 'editForm', headerText, fields, actions }, choices: choicesOf(decline) };
}

const ASKERS: Record<string, Asker> = {
  OPTION(data) {
    const select = asRecord(
      data.listSelect ?? data.carouselSelect ?? data.collectionSelect ?? data.simpleSelect,
    );
    const options = records(select.items).map((item) => {
      const key = textAt(item, 'optionInfo.key');
      const action = reply(textAt(item, 'title') ?? key ?? '', { helper: 'OPTION', value: key });
      const synonyms = asArray(asRecord(item.optionInfo).synonyms).filter((word) => typeof word === 'string');
      return { item, action, choice: { words: [action.label, ...synonyms], postback: action.postback } };
    });
    if (!options.length) return undefined;
    const headerText = [literalAt(select, 'title'), literalAt(select, 'subtitle')].filter(Boolean).join('\n');
    const cards = options.map(({ item, action }) => ({
      ...cardOf(item, select.imageDisplayOptions ?? 'CROPPED'),
      selectAction: action,
    }));
    const payload: Payload = data.simpleSelect
      ? { type: 'text', text: headerText, actions: options.map(({ action }) => action) }
      : { type: 'card', layout: data.listSelect ? 'vertical' : 'horizontal', headerText, cards };
    return { payload, choices: options.map(({ choice }) => choice) };
  },

  CONFIRMATION: (data, t) =>
    withReplies(
      wordsOf(textAt(data, 'dialogSpec.requestConfirmationText') ?? t('askConfirmation')),
      reply(t('askYes'), { helper: 'CONFIRMATION', value: true }),
      reply(t('askNo'), { helper: 'CONFIRMATION', value: false }),
    ),

  DATETIME(data, t) {
    const question =
      textAt(data, 'dialogSpec.requestDatetimeText') ?? textAt(data, 'dialogSpec.requestDateText');
    const label = displayOf(question ?? t('askDateTime'));
    return {
      payload: { type: 'datePicker', withTime: true, label, postback: { helper: 'DATETIME' } },
      choices: [],
    };
  },

  PERMISSION(data, t) {
    // Push updates needed Google's servers, so they are never among what is granted.
    const permissions = ['NAME', 'DEVICE_PRECISE_LOCATION', 'DEVICE_COARSE_LOCATION'].filter((name) =>
      asArray(data.permissions).includes(name),
    );
    if (!permissions.length) return undefined;
    const wantsName = permissions[0] === 'NAME';
    const question = !wantsName
      ? 'askPermissionLocation'
      : permissions[1]
        ? 'askPermissionBoth'
        : 'askPermissionName';
    const text = wordsOf(textAt(data, 'optContext'), t(question));
    const allow = reply(t('askAllow'), { helper: 'PERMISSION', value: true, permissions });
    const decline = reply(t('askDecline'), { helper: 'PERMISSION', value: false });
    return wantsName
      ? withForm(text, [input('name', t('askName'))], allow, decline)
      : withReplies(text, allow, decline);
  },

  PLACE: (data, t) =>
    withForm(
      wordsOf(textAt(data, 'dialogSpec.extension.requestPrompt')),
      [input('place', t('askPlace'))],
      reply(t('askSubmit'), { helper: 'PLACE', value: true }),
      reply(t('askDecline'), { helper: 'PLACE', value: false }),
      {
        type: 'location',
        label: t('askUseLocation'),
        tooltip: textAt(data, 'dialogSpec.extension.permissionContext'),
      },
    ),

  DELIVERY_ADDRESS: (data, t) =>
    withForm(
      wordsOf(textAt(data, 'addressOptions.reason'), t('askAddress')),
      [
        input('name', t('askName')),
        input('street', t('askStreet')),
        input('locality', t('askCity')),
        input('administrativeArea', t('askRegion'), false),
        input('postalCode', t('askPostalCode'), false),
        {
          displayType: 'textInput',
          id: 'regionCode',
          label: t('askCountry'),
          required: true,
          validationRegularExpression: '^[A-Za-z]{2}$',
        },
        { displayType: 'textInput', id: 'phoneNumber', label: t('askPhone'), inputStyle: 'tel' },
      ],
      reply(t('askSubmit'), { helper: 'DELIVERY_ADDRESS', value: true }),
      reply(t('askDecline'), { helper: 'DELIVERY_ADDRESS', value: false }),
    ),

  SIGN_IN: (data, t) =>
    withReplies(
      wordsOf(textAt(data, 'optContext')),
      reply(t('askSignIn'), { helper: 'SIGN_IN', value: true }),
      reply(t('askDecline'), { helper: 'SIGN_IN', value: false }),
    ),
};

/** Gives nothing for a helper that a web page cannot serve. */
export function ask(helper: string, data: JsonObject, { t }: Wording): Question | undefined {
  const question = Object.hasOwn(ASKERS, helper) ? ASKERS[helper]?.(data, t) : undefined;
  // People answer "May we?" with yes or no, whatever the buttons say.
  for (const { words, postback } of question?.choices ?? []) {
    if (typeof postback.value === 'boolean') words.push(t(postback.value ? 'askYes' : 'askNo'));
  }
  return question;
}
