import type { VOICE_TEXTS } from '../../i18n/english/voice';
import type { Translate } from '../../i18n/texts';
import type { Action, Voice } from '../../model/actions';
import type { Field, Form } from '../../model/fields';
import type { Card, Payload } from '../../model/payloads';
import { fieldsOf, payloadToText } from '../../model/plain-text';

type Lines = (string | false | undefined | Lines)[];

const voiceOf = ({ voice }: { voice?: Voice }): string | undefined => voice?.text ?? voice?.longText;

/** What a person would read out of a payload, in order. The markup of each text is still in it. */
export function spokenForm(payload: Payload, t: Translate<keyof typeof VOICE_TEXTS>): string[] {
  const choices = (actions: Action[] = []): string =>
    actions.flatMap((action) => voiceOf(action) ?? action.label ?? []).join(', ');

  /** A lone item has no number, and an empty text switches the numbers off. */
  function numbered<Item>(
    key: 'card' | 'itemIterator',
    items: Item[],
    read: (item: Item, index: number) => Lines,
  ): Lines {
    const template = items.length > 1 ? t(key) : '';
    const label = template && !template.includes('{0}') ? `${template} {0}` : template;
    return items.map((item, index) => [label.replace('{0}', String(index + 1)), read(item, index)]);
  }

  function field(shown: Field, label = shown.label): string {
    const { displayType: type } = shown;
    if (type === 'action') return choices([shown.action]);
    const value =
      type === 'link'
        ? t('linkField', shown.linkLabel ?? label ?? shown.value ?? '')
        : type === 'media'
          ? t(`attachment_${shown.mediaType ?? 'image'}`)
          : type === 'text' && shown.value;
    return [label?.replace(/:$/, ''), value].filter(Boolean).join(': ');
  }

  const form = (shown: Form): Lines => [
    voiceOf(shown) ?? [shown.title, fieldsOf(shown).map((each) => field(each))],
  ];
  const formWithActions = (shown?: Form): Lines => (shown ? [form(shown), choices(shown.actions)] : []);
  const card = (shown: Card): Lines => [
    voiceOf(shown) ?? [
      shown.title,
      shown.subtitle,
      shown.description,
      shown.body?.map(whole),
      choices(shown.actions),
    ],
  ];

  function content(shown: Payload): Lines {
    switch (shown.type) {
      case 'card':
        return numbered('card', shown.cards, card);
      case 'attachment':
        return [
          t(`attachment_${shown.attachment.type}`),
          payloadToText({ type: 'attachment', attachment: shown.attachment }),
        ];
      case 'table':
      case 'tableForm':
        return [
          shown.tableTitle,
          numbered('itemIterator', shown.rows, ({ fields }, row) => [
            fields.map((cell, column) => field(cell, shown.headings[column]?.label)),
            shown.type === 'tableForm' && formWithActions(shown.forms[row]),
          ]),
          shown.paginationInfo?.status,
        ];
      case 'form':
        return [numbered('itemIterator', shown.forms, formWithActions), shown.paginationInfo?.status];
      case 'editForm':
        return [form(shown), shown.errorMessage];
      case 'group':
        return shown.items.map(whole);
      case 'grid':
        return shown.rows.map(({ cells }) => cells.map(({ items }) => items.map(whole)));
      case 'unsupported':
        return [t('utteranceGeneric')];
      // The steps of an agent's work are not its answer.
      case 'activity':
        return [];
      default:
        return [payloadToText({ ...shown, headerText: '', footerText: '', actions: [], globalActions: [] })];
    }
  }

  function whole(shown: Payload): Lines {
    const { headerText, actions, footerText, footerForm, globalActions } = shown;
    return [
      voiceOf(shown) ?? [
        headerText,
        content(shown),
        choices(actions),
        footerText,
        formWithActions(footerForm),
        choices(globalActions),
      ],
    ];
  }

  const flatten = (lines: Lines): string[] =>
    lines.flatMap((line) => (Array.isArray(line) ? flatten(line) : line || []));
  return flatten(whole(payload));
}
