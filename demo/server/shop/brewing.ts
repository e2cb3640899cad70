import { randomUUID } from 'node:crypto';
import type { PopupAction } from '../../../src/model/actions';
import type { Attachment, PayloadBase, TextStreamPayload } from '../../../src/model/payloads';
import { goTo, onward, say, type Topic } from './topic';

const TIPS = `**Three things** matter more than any gadget:

1. Beans roasted in the last *month*
2. Grinding just before you brew
3. Weighing: \`1 g\` of coffee to \`16 g\` of water

> Sour? Grind finer. Bitter? Grind coarser.`;

const RECIPE = `### One good cup

Grind **15 g** of coffee about as fine as coarse sand, rinse the filter, then pour in three goes:

| Time | Water | Why |
| --- | --- | --- |
| 0:00 | 45 g | Wets the grounds |
| 0:40 | 150 g | Brings sweetness |
| 1:20 | 250 g | Sets the strength |

It should drain by *three minutes*. Let it cool a little before you judge it.`;

const COMPLAINT: PopupAction = {
  type: 'popup',
  label: 'Not helpful',
  displayType: 'link',
  popupContent: {
    type: 'editForm',
    title: 'What went wrong?',
    fields: [
      { displayType: 'textInput', id: 'comment', label: 'Your comment', multiLine: true, required: true },
    ],
    actions: [{ ...goTo('thanks'), type: 'submitForm', style: 'primary' }],
  },
};

/** A word at a time, as a language model would send it. */
function stream(text: string, ending: PayloadBase): TextStreamPayload[] {
  const common = { type: 'textStream', streamId: randomUUID(), llmGenerated: true } as const;
  const pieces = [...text.matchAll(/\S+\s*/g)].map(({ 0: piece, index }): TextStreamPayload => ({
    ...common,
    streamState: index ? 'running' : 'start',
    text: piece,
    aggregateText: text.slice(0, index + piece.length),
  }));
  return [...pieces, { ...common, streamState: 'end', text, aggregateText: text, ...ending }];
}

function media(keywords: RegExp, type: Attachment['type'], name: string, title: string): Topic {
  return {
    keywords,
    answer: ({ origin }) => [
      {
        type: 'attachment',
        attachment: { type, title, url: `${origin}/media/${name}` },
        globalActions: onward('brewing'),
      },
    ],
  };
}

export const brewing: Topic = {
  keywords: /\b(brew\w*|tips?|sour|bitter|markdown)\b/,
  answer: () => [
    say(TIPS, {
      headerText: 'Better coffee by tomorrow',
      footerText: 'Works for filter and press alike.',
      globalActions: onward('recipe', 'video', 'timer', 'guide'),
    }),
  ],
};

export const recipe: Topic = {
  keywords: /\b(recipe|stream\w*|llm)\b/,
  answer: () =>
    stream(RECIPE, {
      footerForm: {
        formRows: [
          {
            columns: [
              { type: 'client', actionType: 'copyMessageText', label: 'Copy', displayType: 'link' } as const,
              COMPLAINT,
            ].map((action) => ({ width: 'auto', fields: [{ displayType: 'action', action }] })),
          },
        ],
      },
      globalActions: onward('brewing'),
    }),
};

export const video = media(/\b(video|watch|pour)\b/, 'video', 'pour.webm', 'A slow pour');
export const timer = media(/\b(audio|sound|timer)\b/, 'audio', 'chime.wav', 'The kettle’s chime');
export const guide = media(/\b(guide|pdf|file)\b/, 'file', 'brew-guide.pdf', 'Brew guide.pdf');
