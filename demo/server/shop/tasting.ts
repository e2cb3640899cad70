import type { EditableField } from '../../../src/model/fields';
import { asNumber, asText, type JsonObject } from '../../../src/model/json';
import type { EditFormPayload } from '../../../src/model/payloads';
import { goTo, onward, quote, REPLACE_MESSAGE, say, type Topic } from './topic';

const SEATS_LEFT = 4;
const DAY = 86_400_000;

const dateIn = (days: number): string => new Date(Date.now() + days * DAY).toISOString().slice(0, 10);

/** All seven kinds of field. */
function questions(): EditableField[] {
  return [
    {
      displayType: 'textInput',
      id: 'name',
      label: 'Your name',
      required: true,
      maxLength: 60,
      clientErrorMessage: 'Tell us whose name to put on the table.',
    },
    {
      displayType: 'numberInput',
      id: 'guests',
      label: 'Guests',
      defaultValue: 2,
      minValue: 1,
      maxValue: 8,
      required: true,
    },
    {
      displayType: 'datePicker',
      id: 'day',
      label: 'Day',
      defaultValue: dateIn(7),
      minDate: dateIn(1),
      required: true,
    },
    {
      displayType: 'timePicker',
      id: 'time',
      label: 'Time',
      defaultValue: '10:00',
      minTime: '08:00',
      maxTime: '16:00',
      required: true,
    },
    {
      displayType: 'singleSelect',
      id: 'method',
      label: 'Brewed as',
      defaultValue: 'Filter',
      options: ['Filter', 'Espresso', 'Cold brew'].map((label) => ({ label, value: label })),
    },
    {
      displayType: 'multiSelect',
      id: 'extras',
      label: 'On the side',
      layoutStyle: 'checkboxes',
      options: ['Cardamom buns', 'Oat milk'].map((label) => ({ label, value: label })),
    },
    {
      displayType: 'toggle',
      id: 'reminder',
      label: 'Remind me the day before',
      valueOn: 'yes',
      valueOff: 'no',
    },
  ];
}

function formWith(fields: EditableField[]): EditFormPayload {
  return {
    type: 'editForm',
    title: 'Book a tasting',
    fields,
    actions: [
      { ...goTo('tasting', {}, 'Book'), type: 'submitForm', style: 'primary' },
      goTo('menu', {}, 'Not now'),
    ],
  };
}

/** What only the server can know, and what it must not leave to the browser. */
function faultsIn({ name, guests }: JsonObject): Record<string, string | undefined> {
  const seats = asNumber(guests) ?? 0;
  return {
    name: asText(name)?.trim() ? undefined : 'We need a name for the table.',
    guests: seats >= 1 && seats <= SEATS_LEFT ? undefined : `Only ${SEATS_LEFT} seats are left that day.`,
  };
}

export const tasting: Topic = {
  keywords: /\b(tasting|book|booking|reserve|forms?)\b/,
  answer({ fields }) {
    if (!fields) return [formWith(questions())];
    const faults = faultsIn(fields);
    if (Object.values(faults).some(Boolean)) {
      const filledIn = questions().map(
        (field) =>
          ({
            ...field,
            defaultValue: fields[field.id],
            serverErrorMessage: faults[field.id],
          }) as EditableField,
      );
      return [
        {
          ...formWith(filledIn),
          errorMessage: 'That didn’t quite work.',
          channelExtensions: REPLACE_MESSAGE,
        },
      ];
    }
    const [name, guests, day, time] = ['name', 'guests', 'day', 'time'].map((id) =>
      quote(asText(fields[id]) ?? ''),
    );
    return [
      say(`Booked, ${name}: a table for **${guests}** on ${day} at ${time}.`, {
        globalActions: onward('visit'),
      }),
    ];
  },
};
