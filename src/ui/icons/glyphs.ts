import { LAUNCH_GLYPH } from '../launcher/launch-glyph';
import type { IconName } from '../setting-shapes';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';
const PAGE = 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zv5h5';
const SCREEN = 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2z';
const PICTURE = `${SCREEN}M3 16l5-5 8 8m-2-2 3-3 4 3M16 9h.01`;
const NOTES = 'M9 18V6l10-2v12M9 18a2.5 2.5 0 1 1 0-.01M19 16a2.5 2.5 0 1 1 0-.01';
const PIN = 'M12 21c4-4 7-7 7-11a7 7 0 0 0-14 0c0 4 3 7 7 11zm0-13a2 2 0 1 0 0 4 2 2 0 0 0 0-4z';
const SPEAKER = 'M3 9v6h4l5 4V5L7 9z';
const SPARKLE = 'M11 5c1 5 3 7 8 8-5 1-7 3-8 8-1-5-3-7-8-8 5-1 7-3 8-8zm8-2v4m-2-2h4';
const MIC = 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zm-4 5a7 7 0 0 0 14 0m-7 7v3';
const GROW = 'M14 4h6v6m0-6-6 6m-4 10H4v-6m0 6 6-6';
const DOTS = 'M5 11.5v1m7-1v1m7-1v1';
const CHEVRON_DOWN = 'm6 9 6 6 6-6';

/** Outlines on a 24px grid. Those of the `icons` setting come first. */
export const GLYPHS = {
  avatarAgent: 'M4 13v-2a8 8 0 0 1 16 0v6q0 4-7 4M4 12h3v5H4zm13 0h3v5h-3z',
  avatarBot: SPARKLE,
  avatarUser: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM5 20c1-6 13-6 14 0',
  clearHistory: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13m-8 4v5m4-5v5',
  close: 'm6 6 12 12m0-12L6 18',
  collapse: CHEVRON_DOWN,
  download: 'M12 4v11m-5-5 5 5 5-5M5 20h14',
  error: `${RING}m0 5v5m0 3h.01`,
  expandImage: GROW,
  externalLink: 'M14 4h6v6m0-6-9 9m7 1v4q0 2-2 2H6q-2 0-2-2V8q0-2 2-2h4',
  fileAudio: NOTES,
  fileGeneric: `${PAGE}M9 13h6m-6 4h4`,
  fileImage: PICTURE,
  fileVideo: `${SCREEN}m5 4v6l5-3z`,
  keyboard: `${SCREEN}m3 10h8m-9-5h1m3.5 0h1m3.5 0h1`,
  launch: LAUNCH_GLYPH,
  logo: LAUNCH_GLYPH,
  mic: MIC,
  rating: 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9z',
  send: 'M12 19V5m-6 6 6-6 6 6',
  shareMenu: 'm20 12-7 7a5.3 5.3 0 0 1-7.5-7.5l7-7a3.5 3.5 0 0 1 5 5l-7 7a1.8 1.8 0 0 1-2.5-2.5l6-6',
  shareMenuAudio: NOTES,
  shareMenuFile: PAGE,
  shareMenuLocation: PIN,
  shareMenuVisual: PICTURE,
  ttsOff: `${SPEAKER}m13 .5 5 5m0-5-5 5`,
  ttsOn: `${SPEAKER}m13 0q2 3 0 6m3-9q4 6 0 12`,
  typingIndicator: DOTS,

  back: 'M19 12H5m6-6-6 6 6 6',
  check: 'm5 13 4 4L19 7',
  chevronDown: CHEVRON_DOWN,
  chevronLeft: 'm15 6-6 6 6 6',
  chevronRight: 'm9 6 6 6-6 6',
  chevronUp: 'm6 15 6-6 6 6',
  clock: `${RING}m0 4v5l3 2`,
  copy: 'M11 9h7q2 0 2 2v7q0 2-2 2h-7q-2 0-2-2v-7q0-2 2-2zM5 15q-1 0-1-2V6q0-2 2-2h7q2 0 2 1',
  end: 'M12 3v8M7 6a8 8 0 1 0 10 0',
  grow: GROW,
  keypad: 'M6 4.5v1m6-1v1m6-1v1M6 9.5v1m6-1v1m6-1v1M6 14.5v1m6-1v1m6-1v1m-6 4v1',
  language: `${RING}c-5 5-5 13 0 18 5-5 5-13 0-18M3 12h18`,
  location: PIN,
  micOff: `${MIC}M4 4l16 16`,
  more: 'M5 11.3a.7 .7 0 1 0 .01 0m7 0a.7 .7 0 1 0 .01 0m7 0a.7 .7 0 1 0 .01 0',
  phone: 'M5 4h4l1 5-2 1q2 4 6 6l1-2 5 1v4q0 1-2 1C10 19 5 14 4 6q0-2 1-2z',
  retry: 'M20 4v5h-5m4.4 0a8 8 0 1 0 .3 5',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zm5 12 4 4',
  share: 'M12 15V3M8 7l4-4 4 4M5 12v6q0 2 2 2h10q2 0 2-2v-6',
  shrink: 'M20 10h-6V4m0 6 6-6M4 14h6v6m0-6-6 6',
  sparkle: SPARKLE,
  stop: 'M8 7h8l1 1v8l-1 1H8l-1-1V8z',
  thumb: 'M7 11v9H4v-9zm0 0 4-7q3 0 2.5 3L13 10h5q2 0 1.7 2l-1.2 6.5q-.3 1.5-2 1.5H7',
} satisfies Record<IconName, string> & Record<string, string>;

export type GlyphName = keyof typeof GLYPHS;

/** These point along the line of text, so they turn round in right-to-left languages. */
export const DIRECTED_GLYPHS: readonly GlyphName[] = ['back', 'chevronLeft', 'chevronRight'];
