/** The same content for every widget and every run. */

const WORDS = `grind the beans just before brewing then pour hot water slowly in circles and wait
  about three minutes while a fresh filter drains into your warm mug`.split(/\s+/);

function words(seed: number, count: number): string {
  return Array.from({ length: count }, (_, index) => WORDS[(seed * 3 + index * 7) % WORDS.length]).join(' ');
}

function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}

const sentence = (seed: number) => `So ${words(seed, 8)}.`;
const paragraph = (seed: number) =>
  `First ${words(seed, 13)} **${words(seed + 1, 2)}**, *${words(seed + 2, 2)}*. Read ` +
  `[our notes](https://example.com/notes/${seed}) or type \`brew ${seed}\`. Then ${words(seed + 3, 11)}.`;
const bullets = (seed: number) => lines(4, (index) => `- ${words(seed + index, 6)}`);
const steps = (seed: number) => lines(3, (index) => `${index + 1}. ${words(seed + index, 7)}`);
const table = (seed: number, rows = 3) =>
  `| Blend | Roast | Grams |\n|---|---|---|\n${lines(rows, (index) => `| ${words(seed + index, 2)} | Dark | ${seed + index} |`)}`;
const code = (seed: number, count = 4) =>
  `\`\`\`js\n${lines(count, (index) => `const cup${index} = await brew(${seed + index});`)}\n\`\`\``;

const KINDS = [sentence, paragraph, sentence, bullets, table, sentence, steps, paragraph, code, sentence];

/** One round of these holds every kind of message. */
export const KIND_COUNT = KINDS.length;

/** The last word of a message, by which it is found on the screen. */
export const markOf = (number: number) => `Mark${number}z`;

export function message(number: number): string {
  const text = KINDS[number % KIND_COUNT]!(number);
  return text + (text.includes('\n') ? '\n\n' : ' ') + markOf(number);
}

const ANSWER_LENGTH = 20_000;
const PIECE_LENGTH = 10;
const ANSWER_BLOCKS = [
  paragraph,
  bullets,
  paragraph,
  steps,
  paragraph,
  (seed: number) => `### ${words(seed, 3)}`,
];

function answer(): string {
  const ending = `\n\n${markOf(-1)}`;
  let text = '';
  for (let seed = 0; text.length < ANSWER_LENGTH; seed++) {
    const usual = ANSWER_BLOCKS[seed % ANSWER_BLOCKS.length]!(seed);
    text += `${seed === 18 ? table(seed, 8) : seed === 36 || seed === 54 ? code(seed, 12) : usual}\n\n`;
  }
  return text.slice(0, ANSWER_LENGTH - ending.length) + ending;
}

export const ANSWER_PIECES = answer().match(new RegExp(`[^]{1,${PIECE_LENGTH}}`, 'g'))!;
export const PIECE_INTERVAL = 4;
