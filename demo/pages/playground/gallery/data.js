import { field } from './parts.js';

const ORDERS = [
  ['1042', 'Heron kettle', '€58'],
  ['1037', 'Sunrise blend', '€12'],
  ['1019', 'Terracotta mug', '€18'],
];

const TABLE = {
  headings: [{ label: 'Order' }, { label: 'Item' }, { label: 'Total' }],
  rows: ORDERS.map((values) => ({ fields: values.map((value) => ({ displayType: 'text', value })) })),
};

const FORMS = ORDERS.map(([number, item, total]) => ({
  title: `Order ${number}`,
  fields: [
    field('Item', item),
    field('Total', total),
    field('Status', 'Delivered'),
    field('Paid by', 'Card'),
  ],
}));

const options = (...labels) => labels.map((label) => ({ label, value: label }));

const BOOKING = [
  { displayType: 'textInput', id: 'name', label: 'Your name', required: true },
  { displayType: 'numberInput', id: 'guests', label: 'Guests', defaultValue: 2, minValue: 1, maxValue: 8 },
  { displayType: 'datePicker', id: 'day', label: 'Day' },
  { displayType: 'timePicker', id: 'time', label: 'Time', defaultValue: '10:00' },
  { displayType: 'singleSelect', id: 'seat', label: 'Seat', options: options('Window', 'Bar') },
  { displayType: 'multiSelect', id: 'roasts', label: 'Roasts', options: options('Light', 'Dark') },
  { displayType: 'toggle', id: 'reminder', label: 'Remind me', labelOn: 'Yes', labelOff: 'No' },
];

export const DATA = [
  { name: 'Table', payloads: [{ type: 'table', tableTitle: 'Your orders', ...TABLE }] },
  { name: 'Table with details', payloads: [{ type: 'tableForm', ...TABLE, forms: FORMS, formColumns: 2 }] },
  { name: 'Read-only form', payloads: [{ type: 'form', forms: FORMS.slice(0, 1), formColumns: 2 }] },
  {
    name: 'Editable form',
    payloads: [
      {
        type: 'editForm',
        title: 'Book a tasting',
        fields: BOOKING,
        actions: [{ type: 'submitForm', label: 'Book', style: 'primary' }],
      },
    ],
  },
  { name: 'Date picker', payloads: [{ type: 'datePicker', label: 'Which day suits you?' }] },
  { name: 'Keypad', payloads: [{ type: 'keypad', label: 'Your four-digit order number', length: 4 }] },
  {
    name: 'Receipt',
    payloads: [
      {
        type: 'receipt',
        title: 'Thank you',
        status: 'On its way',
        orderId: '1042',
        lines: [
          { label: 'Heron kettle', amount: '€58.00' },
          { label: 'Sunrise blend', description: '250 g, whole beans', amount: '€12.00' },
        ],
        total: { label: 'Total', amount: '€70.00' },
      },
    ],
  },
];
