import type { UploadLimits } from '../../conversation/uploads';
import { asNumber, asRecord, asText } from '../../model/json';

const VISUAL =
  'image/* video/* .gif .jfif .jpeg .jpg .png .svg .tif .tiff .webp ' +
  '.3g2 .3gp .avi .m4v .mov .mp4 .mpeg .mpg .ogv .qt .webm .wmv';
const AUDIO = 'audio/* .aac .amr .m4a .mp3 .mp4a .mpga .oga .ogg .wav';
const DOCUMENTS =
  'application/msword application/vnd.openxmlformats-officedocument.wordprocessingml.document ' +
  '.7z .csv .doc .docx .eml .ics .key .log .msg .neon .numbers .odt .pages .pdf .pps .ppsx .ppt .pptx ' +
  '.rtf .txt .vcf .xls .xlsx .xml .yml .yaml';

export const ANY_TYPE = '*/*';

export interface FileRules {
  /** Extensions and MIME types, as a file input takes them. Without them, no file is taken. */
  accept?: string[];
  /** In bytes. */
  maxSize?: number;
}

/** One line of the share menu. */
export interface ShareItem extends FileRules {
  /** The name of a built-in item. For a custom one, it completes the key of the label. */
  id: string;
  /** Completes the names of a built-in item's text, icon and hotkey. */
  kind?: 'Visual' | 'Audio' | 'File' | 'Location';
  label?: string;
  icon?: string;
}

const BUILT_IN: ShareItem[] = [
  { id: 'visual', kind: 'Visual', accept: VISUAL.split(' ') },
  { id: 'audio', kind: 'Audio', accept: AUDIO.split(' ') },
  { id: 'file', kind: 'File', accept: DOCUMENTS.split(' ') },
  { id: 'location', kind: 'Location' },
];

function readCustomItem(given: unknown): ShareItem | undefined {
  const { type, label, icon, maxSize } = asRecord(given);
  // Pages also write ".pdf, .PNG" and "*.pdf".
  const extensions = asText(type)?.match(/\w[^\s,;]*|\*(?!\.\w)/g);
  if (!extensions) return undefined;
  const isAll = extensions.includes('*');
  const kilobytes = asNumber(maxSize) ?? 0;
  return {
    id: isAll ? 'all' : extensions.join('_'),
    accept: isAll
      ? BUILT_IN.flatMap(({ accept }) => accept ?? [])
      : extensions.map((name) => (name.includes('/') ? name : `.${name}`).toLowerCase()),
    maxSize: kilobytes > 0 ? kilobytes * 1024 : undefined,
    label: asText(label),
    icon: asText(icon),
  };
}

/** Reads `shareMenuItems`: the built-in items in their fixed order, then the page's own. */
export function readShareItems(setting: readonly unknown[], warn: (text: string) => void): ShareItem[] {
  const chosen = setting.flatMap((given) => {
    const item =
      BUILT_IN.find(({ id }) => id === asText(given)?.trim().toLowerCase()) ?? readCustomItem(given);
    if (!item)
      warn('Each of "shareMenuItems" must be visual, audio, file, location or like { type: "pdf png" }.');
    return item ?? [];
  });
  if (!chosen.length) return BUILT_IN;
  return [...BUILT_IN.filter((item) => chosen.includes(item)), ...chosen.filter(({ kind }) => !kind)];
}

/** A file is allowed when any of the items takes it, up to the largest size that those allow. */
export function limitsFor(
  { name, type }: Pick<File, 'name' | 'type'>,
  items: readonly FileRules[],
): UploadLimits {
  const family = type.replace(/\/.*/, '/*');
  const takers = items.filter(({ accept }) =>
    accept?.some((rule) =>
      rule.startsWith('.') ? name.toLowerCase().endsWith(rule) : [type, family, ANY_TYPE].includes(rule),
    ),
  );
  return {
    isAllowed: takers.length > 0,
    maxSize: Math.max(0, ...takers.map(({ maxSize }) => maxSize ?? Infinity)),
  };
}
