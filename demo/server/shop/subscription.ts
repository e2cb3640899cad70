import { asChoice } from '../../../src/model/json';
import { formatPrice } from './catalogue';
import { fact, goTo, onward, REPLACE_MESSAGE, say, type Topic } from './topic';

const MONTHLY_PRICES = { '250 g': 11, '500 g': 20, '1 kg': 36 };
const SIZES = Object.keys(MONTHLY_PRICES) as (keyof typeof MONTHLY_PRICES)[];

/** The form submits itself when the size changes, and comes back in its own place with the new price. */
export const subscription: Topic = {
  keywords: /\b(subscri\w+|monthly)\b/,
  answer({ fields, isPartial }) {
    const size = asChoice(fields?.size, SIZES) ?? '250 g';
    const price = `${formatPrice(MONTHLY_PRICES[size])} a month`;
    if (fields && !isPartial) {
      return [say(`Done: **${size}** of Sunrise blend for ${price}.`, { globalActions: onward() })];
    }
    return [
      {
        type: 'editForm',
        title: 'Fresh beans, every month',
        fields: [
          {
            displayType: 'singleSelect',
            id: 'size',
            label: 'Bag size',
            layoutStyle: 'radioGroup',
            layoutDirection: 'horizontal',
            autoSubmit: true,
            defaultValue: size,
            options: SIZES.map((label) => ({ label, value: label })),
          },
          fact('Price', price),
        ],
        actions: [
          { ...goTo('subscription', {}, 'Subscribe'), type: 'submitForm', style: 'primary' },
          goTo('menu', {}, 'Not now'),
        ],
        channelExtensions: isPartial ? REPLACE_MESSAGE : undefined,
      },
    ];
  },
};
