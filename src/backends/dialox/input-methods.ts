import type { DIALOX_TEXTS } from '../../i18n/english/dialox';
import type { Translate } from '../../i18n/texts';
import type { Action } from '../../model/actions';
import type { Field } from '../../model/fields';
import { asArray, asNumber, asRecord, asText, isRecord, type JsonObject } from '../../model/json';
import type { Payload } from '../../model/payloads';
import { fieldsToValue, schemaToFields } from '../schema-form';
import { sending, toButtons, touchMessage, userEvent, type UserAction } from './buttons';
import { toLabel, toMarkdown } from './text';

export type DialoxTranslate = Translate<keyof typeof DIALOX_TEXTS>;

/** The fields of an input method, with its kind in `type`. `isTemplate` says that it stands in the transcript. */
export type InputMethod = JsonObject;

const WORKDAYS = [1, 2, 3, 4, 5];
const WEEKEND = [6, 0];
const SUMMARY_LENGTH = 3;

function itemsOf(method: InputMethod): JsonObject[] {
  return asArray(method.items).map((item) => {
    const given = isRecord(item) ? item : { title: item };
    return { ...given, value: given.value ?? given.title };
  });
}

/** Where the answer goes depends on where the question stands. */
export function answer(method: InputMethod, text: string | undefined, data: unknown): UserAction {
  const { type, isTemplate, event, template_id } = method;
  if (!isTemplate) return touchMessage({ type, text, data });
  const payload = type === 'form' ? { ...asRecord(data), _template_id: template_id } : data;
  return userEvent(event ?? `$${asText(type)}`, payload);
}

function summarize({ schema, ui_schema }: InputMethod, answers: JsonObject): string {
  return schemaToFields(schema, ui_schema)
    .flatMap((field) => {
      const isSecret = field.displayType === 'textInput' && field.inputStyle === 'password';
      return ('id' in field && !isSecret && [answers[field.id]].flat().map(asText).join(', ')) || [];
    })
    .slice(0, SUMMARY_LENGTH)
    .join(', ');
}

/** `given` is a form's submitted fields, or a picker's value. */
export function answerWith(method: InputMethod, given: unknown): UserAction {
  const fields = asRecord(given);
  if (method.type === 'form')
    return answer(method, summarize(method, fields), fieldsToValue(method.schema, fields));
  if (method.type === 'date_picker')
    return answer(method, asText(given)?.split('-').reverse().join('-'), given);
  if (method.type !== 'item_picker') return answer(method, asText(given), given);

  const chosen = itemsOf(method).filter((_, index) => [fields.items].flat().includes(index));
  const values = chosen.map((item) => item.value);
  const titles = chosen.map((item) => toLabel(item.title)).join(', ');
  return answer(method, titles, method.mode === 'multiple' ? values : values[0]);
}

function itemPicker(method: InputMethod, submit: Action): Payload {
  const items = itemsOf(method);
  const isMultiple = method.mode === 'multiple';
  if (isMultiple || method.confirm) {
    const options = items.map(({ title, subtitle, image_url }, index) => ({
      label: [toLabel(title), toLabel(subtitle)].filter(Boolean).join(' – '),
      value: index,
      imageUrl: asText(image_url),
      exclusive: method.last_item === 'exclusive' && index === items.length - 1,
    }));
    const defaults = [...items.keys()].filter((index) =>
      [method.default_value].flat().includes(items[index]?.value),
    );
    const minItems = asNumber(method.min_items);
    const shared = {
      id: 'items',
      label: toLabel(method.caption),
      options,
      required: !isMultiple || minItems !== 0,
    };
    const field: Field = isMultiple
      ? {
          ...shared,
          displayType: 'multiSelect',
          layoutStyle: 'checkboxes',
          defaultValue: defaults,
          minItems,
          maxItems: asNumber(method.max_items),
        }
      : { ...shared, displayType: 'singleSelect', layoutStyle: 'radioGroup', defaultValue: defaults[0] };
    return { type: 'editForm', fields: [field], actions: [submit] };
  }

  const choose = ({ title, value }: JsonObject): Action =>
    sending(toLabel(title), answer(method, toLabel(title), value));
  const text = toMarkdown(method.caption);
  if (!items.some((item) => item.subtitle ?? item.image_url))
    return { type: 'text', text: text ?? '', actions: items.map(choose) };
  const cards = items.map((item) => ({
    title: toLabel(item.title),
    description: toMarkdown(item.subtitle),
    imageUrl: asText(item.image_url),
    selectAction: choose(item),
  }));
  return {
    type: 'card',
    headerText: text,
    layout: method.display === 'grid' ? 'horizontal' : 'vertical',
    cards,
  };
}

/** Today as `YYYY-MM-DD`, in the bot's time zone if it names a real one. */
function today(timeZone?: string): string {
  try {
    // Swedish writes dates in ISO order.
    return new Date().toLocaleDateString('sv', { timeZone });
  } catch {
    return today();
  }
}

function waitButtons(method: InputMethod): Action[] {
  const { type, title, event: name, payload } = asRecord(method.button);
  if (type !== 'event') return toButtons(method.button);
  return [sending(toLabel(title), answer(method, toLabel(title), { event: { name, payload } }))];
}

/** Gives nothing for a kind that the widget cannot offer. */
export function toInputPayload(method: InputMethod, t: DialoxTranslate): Payload | undefined {
  const label = toLabel(method.caption);
  const buttonLabel = toLabel(method.button_label);
  const submitLabel = buttonLabel ?? t('inputSubmit');
  const postback = { inputMethod: method };
  const submit: Action = { type: 'submitForm', style: 'primary', label: submitLabel, postback };
  const text = toMarkdown(method.description ?? method.caption) ?? '';

  switch (method.type) {
    case 'item_picker':
      return itemsOf(method).length ? itemPicker(method, submit) : undefined;
    case 'form': {
      const fields = schemaToFields(method.schema, method.ui_schema, method.default_value);
      return { type: 'editForm', title: label, fields, actions: [submit] };
    }
    case 'date_picker': {
      const has = (constraint: string): boolean => asArray(method.constraints).includes(constraint);
      const limit = today(asText(method.timezone));
      return {
        type: 'datePicker',
        label,
        submitLabel,
        postback,
        defaultValue: asText(method.default_value),
        minDate: has('only_future') ? limit : undefined,
        maxDate: has('only_past') ? limit : undefined,
        weekdays: [...(has('workdays') ? WORKDAYS : []), ...(has('weekends') ? WEEKEND : [])],
      };
    }
    case 'numeric':
      return {
        type: 'keypad',
        label,
        submitLabel,
        postback,
        headerText: toMarkdown(method.description),
        length: asNumber(method.num_digits),
        finishKey: asText(method.finish_on_key),
        secret: method.input_type === 'password',
      };
    case 'location':
      return {
        type: 'text',
        text,
        actions: [{ type: 'location', label: buttonLabel ?? t('inputShareLocation') }],
      };
    case 'wait':
      return {
        type: 'activity',
        status: 'running',
        title: toLabel(method.description) ?? label ?? t('inputWaiting'),
        globalActions: waitButtons(method),
      };
    case 'closed':
      return { type: 'text', text, actions: toButtons(method.button) };
    default:
      return undefined;
  }
}
