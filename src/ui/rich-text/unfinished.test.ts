import { expect, test } from 'vitest';
import { splitBlocks } from './blocks';
import { mendUnfinished } from './unfinished';

test.each([
  ['See [gui', 'See gui'],
  ['See [guide](https://exa', 'See guide'],
  ['See [guide](https://a.b/c_(d)', 'See guide'],
  ['See [guide](https://a.b)', 'See [guide](https://a.b)'],
  ['See [guide](https://a.b){{target="_se', 'See [guide](https://a.b)'],
  ['See [the `x` guide](https://exa', 'See the `x` guide'],
  ['See ![chart](https://exa', 'See '],
  ['A **', 'A '],
  ['A **bo', 'A **bo**'],
  ['A **bold*', 'A **bold**'],
  ['A **bold *and ', 'A **bold *and***'],
  ['A `co*de', 'A `co*de`'],
  ['A `code` - ', 'A `code` - '],
  ['order_id and 2 * 3', 'order_id and 2 * 3'],
  ['A <a href="https://exa', 'A '],
  ['Text\n-', 'Text\n'],
  ['Text\n| A | B |\n|--', 'Text\n'],
  ['| A |\n|---|\n| 1', '| A |\n|---|\n| 1'],
  ['```\na **b\n``', '```\na **b'],
])('%j shows as %j for now', (text, shown) => {
  expect(splitBlocks(text, false).map(mendUnfinished)).toEqual([shown]);
});
