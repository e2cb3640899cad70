import { expect, test } from 'vitest';
import { stripSsml } from './ssml';

test.each([
  ['<speak>\n  <p><s>One.</s><s>Two</s></p> <sub alias="x">Al</sub></speak>', 'One. Two Al'],
  ['Call <say-as interpret-as="digits">123</say-as>. <break time="1s"/> Thanks', 'Call 123. Thanks'],
  ['H<sub>2</sub>O is <s>dry</s>  <span>wet</span>', 'H<sub>2</sub>O is <s>dry</s>  <span>wet</span>'],
])('%j is shown as %j', (text, shown) => expect(stripSsml(text)).toBe(shown));
