import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { payloadToText } from '../model/plain-text';
import { readMessage } from '../model/read-message';
import { readPayload } from '../model/read-payload';
import { createEventReader } from './ag-ui/events';
import { toQuestion } from './ag-ui/interrupts';
import { createPresenter as agUiPresenter } from './ag-ui/presenter';
import { createThread, readThread } from './ag-ui/thread';
import { createPresenter as dialoxPresenter } from './dialox/presenter';
import { ask } from './google-actions/questions';
import { readResponse } from './google-actions/response';
import { toPayloads } from './google-actions/translate';
import { toMessage } from './oracle/frames';
import { fieldsToValue, schemaToFields } from './schema-form';
import { createTextResolver } from './watsonx/authored-text';
import { toCommands } from './watsonx/call/commands';
import { updateVariables } from './watsonx/call/variables';
import { createPresenter as watsonxPresenter } from './watsonx/presenter';

const SOURCES = import.meta.glob<string>(['./**/*.ts', '../model/*.ts', '!**/*.test.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const SCALARS = [
  null,
  true,
  false,
  0,
  -1,
  0.5,
  1e300,
  '',
  ' ',
  '7',
  '%',
  '\ud800',
  '__proto__',
  'constructor',
  'https://a.example/',
];
/** It throws wherever it is taken for a text or a number. */
const UNPRINTABLE = { toString: 1, valueOf: 1 };

/** The names that some code compares with or looks up. */
function wordsIn(path: string): string[] {
  const code = Object.entries(SOURCES).flatMap(([name, text]) => (name.includes(path) ? text : []));
  return [...new Set(code.join().match(/(?<=')\w[\w.]*(?=')|(?<=^ {2,4})\w+(?=[:(])/gm))];
}

/**
 * A JSON object whose members are made up as they are read. Random JSON hardly ever has the keys that a translator
 * looks for; this has all of them, with values of every type.
 */
function inventedObject(roll: (sides: number) => number, words: string[], depth = 0): any {
  const pick = (list: unknown[]) => list[roll(list.length)];
  const object = () => inventedObject(roll, words, depth + 1);
  const word = () => pick(words);
  const scalar = () => pick([...SCALARS, UNPRINTABLE, UNPRINTABLE, [UNPRINTABLE]]);
  const list = () => Array.from({ length: roll(3) }, () => (roll(4) ? object() : scalar()));
  const absent = () => undefined;
  const makers = depth < 6 ? [absent, absent, word, scalar, object, object, list] : [absent, word, scalar];
  return new Proxy({} as Record<string | symbol, unknown>, {
    get(members, key) {
      if (typeof key === 'string' && !(key in members))
        members[key] =
          /type$|command|intent|^op$/i.test(key) && roll(8) ? word() : (pick(makers) as () => unknown)();
      return members[key];
    },
  });
}

const t = (key: string) => key;
const wording = { t, locale: 'en', textOf: (item) => createTextResolver()(item, {}) };
const draw = (payload) => expect(payloadToText(readPayload(payload))).toBeTypeOf('string');
const host: any = {
  texts: { using: () => t },
  receive: ({ messagePayload }) => draw(messagePayload),
  replay: (messages) => messages.forEach(host.receive),
  revise() {},
  setInput() {},
  setTyping() {},
  warn() {},
};

/** By the path of the code whose words each is fed. */
const TRANSLATORS: Record<string, (invent: () => any) => unknown> = {
  'model/read': (invent) => draw(invent()),
  'oracle/frames': (invent) => readMessage(toMessage(invent(), { useCreatedOnTimestamp: true } as any)),
  'schema-form': (invent) => {
    const schema = invent();
    draw({ type: 'editForm', fields: schemaToFields(schema, invent(), invent()) });
    fieldsToValue(schema, {});
  },
  'watsonx/': (invent) => {
    const presenter = watsonxPresenter(host, wording);
    presenter.onChunk(invent());
    presenter.show(invent(), invent());
  },
  'watsonx/call/': (invent) => {
    const variables = updateVariables({}, {}, invent());
    for (const output of [invent(), { generic: [invent()], vgwAction: invent() }])
      toCommands({ output }, { wording, variables, before: {}, memory: {}, warn() {} } as any);
  },
  'dialox/': (invent) => {
    const presenter = dialoxPresenter(() => host, t as any);
    presenter.beginJoin();
    for (const event of 'history message future input_method emit invalid_file'.split(' '))
      presenter.onEvent(event, invent());
    vi.runAllTimers();
  },
  'google-actions/': (invent) => {
    for (const body of [
      invent(),
      { payload: { google: { richResponse: { items: [invent()] }, systemIntent: invent() } } },
    ]) {
      const response = readResponse(body);
      const { helper } = response;
      toPayloads(response, wording, helper && ask(helper.name, helper.data, wording)).forEach(draw);
    }
  },
  'ag-ui/': (invent) => {
    const read = createEventReader({
      thread: createThread(),
      host,
      presenter: agUiPresenter(host),
      onState() {},
    });
    for (let count = 0; count < 4; count++) read(invent());
    draw(toQuestion(invent(), t));
    readThread(invent());
  },
};

afterEach(() => vi.useRealTimers());

test.each(Object.entries(TRANSLATORS))('no JSON makes %s throw', { timeout: 120_000 }, (path, translate) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const words = wordsIn(path);
  const property = fc.property(fc.integer({ min: 1, max: 2 ** 31 - 2 }), (seed) => {
    const roll = (sides: number) => (seed = (seed * 48_271) % (2 ** 31 - 1)) % sides;
    translate(() => inventedObject(roll, words));
  });
  fc.assert(property, { seed: 8, numRuns: 5000, endOnFailure: true, unbiased: true });
});
