/**
 * The reference pages are written from the types and their doc comments.
 * After changing those, `npx vitest run .ci/reference -u` writes the pages again.
 */
import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { EVENT } from '../src/sdk/constants';
import { LEGACY_ICONS } from '../src/sdk/legacy-settings';
import { RULES } from '../src/sdk/settings';
import { createTypeReader, table } from './reference';

const { membersOf, choicesOf } = createTypeReader();
const code = (text) => (text ? `\`${text}\`` : '');
const isLiteral = (text) => /^(true|false|[\d.]+|'[^']*'|[[{].*[\]}])$/.test(text);

/** A heading and a table for each interface, named after it. */
function sections(members, titles, headings, toRow) {
  return [...new Set(members.map(({ group }) => group))].flatMap((group) => [
    `## ${titles[group] ?? group.replace(/(Settings|Methods)$/, '')}`,
    table(headings, members.filter((member) => member.group === group).map(toRow)),
  ]);
}

async function expectPage(name, members, parts) {
  expect(
    members.filter(({ description }) => !description).map(({ name }) => name),
    'without a doc comment',
  ).toEqual([]);
  await expect(await format(parts.join('\n\n'), { parser: 'markdown' })).toMatchFileSnapshot(
    `../docs/${name}.md`,
  );
}

const settings = membersOf('src/sdk/settings.ts', 'ResolvedSettings');

test('docs/settings.md matches the types', () =>
  expectPage('settings', settings, [
    '# Settings',
    'The first argument of `new WebSDK(settings)`. A wrong value gives one console warning and falls back to the default. Numbers and booleans may be written as strings.',
    ...sections(
      settings,
      { SdkSettings: 'General', UiSettings: 'Interface' },
      ['Setting', 'Type', 'Default', 'Effect'],
      ({ name, shape, fallback, description }) => [
        code(name),
        code(shape),
        isLiteral(fallback) ? code(fallback) : fallback,
        description,
      ],
    ),
    '## Legacy icon settings',
    'These names from Oracle’s earlier releases still work, and win over `icons`.',
    table(
      ['Setting', 'Sets'],
      Object.entries(LEGACY_ICONS).map(([name, icon]) => [code(name), code(`icons.${icon}`)]),
    ),
  ]));

test('each documented default is the one in force', () => {
  const stated = settings.filter(
    ({ name, fallback }) => /^(true|false|\d+|'[^']*')$/.test(fallback) && RULES[name].fallback !== undefined,
  );
  expect(stated.length).toBeGreaterThan(50);
  for (const { name, fallback } of stated)
    expect(String(RULES[name].fallback), name).toBe(fallback.replaceAll("'", ''));
});

test('docs/methods.md matches the types', () => {
  const methods = membersOf('src/sdk/web-sdk.ts', 'Chat');
  return expectPage('methods', methods, [
    '# Methods',
    'Methods keep their instance, so they can be passed around. A promise is rejected with a `ChatError`, whose `code` names the cause.',
    ...sections(
      methods,
      { Chat: 'Life cycle', EventMethods: 'Events' },
      ['Method', 'Effect'],
      ({ name, shape, description }) => [code(name + shape), description],
    ),
  ]);
});

test('docs/events.md matches the types', () => {
  const events = membersOf('src/model/events.ts', 'ChatEvents');
  const delegates = membersOf('src/conversation/delegates.ts', 'Delegate');
  const keysOf = (event) => Object.keys(EVENT).filter((key) => EVENT[key] === event);
  expect(events.filter(({ name }) => !keysOf(name).length)).toEqual([]);
  return expectPage(
    'events',
    [...events, ...delegates],
    [
      '# Events and delegates',
      '## Events',
      'Listen with `Bots.on(name, listener)`. Each listener gets its own copy of the detail, and one that throws does not disturb the chat.',
      table(
        ['Event', '`WebSDK.EVENT.`', 'Detail', 'When'],
        events.map(({ name, shape, description }) => [
          code(name),
          keysOf(name).map(code).join(', '),
          code(shape.slice(1, -1)),
          description,
        ]),
      ),
      '## Delegates',
      'Pass them as the `delegate` setting, or to `setDelegate`. One that throws is reported, and the message goes on unchanged.',
      table(
        ['Delegate', 'Effect'],
        delegates.map(({ name, shape, description }) => [code(name + shape), description]),
      ),
    ],
  );
});

test('docs/theming.md names every colour, icon and hotkey of the types', () => {
  const page = readFileSync('docs/theming.md', 'utf8');
  const namesIn = (text) => [...text.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const [kinds, parts] = ['Kinds', 'Parts'].map((label) =>
    namesIn(page.split(`- ${label}:`)[1].split('.')[0]),
  );
  const named = [...namesIn(page), ...kinds.flatMap((kind) => parts.map((part) => kind + part))];
  const typed = [
    ...choicesOf('src/ui/root/color-keys.ts', 'ColorKey'),
    ...choicesOf('src/ui/setting-shapes.ts', 'IconName'),
    ...choicesOf('src/ui/setting-shapes.ts', 'HotkeyName'),
  ];
  expect(typed.length).toBeGreaterThan(160);
  expect(typed.filter((name) => !named.includes(name))).toEqual([]);
});
