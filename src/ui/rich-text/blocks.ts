import { CONTAINER_TAG } from './html';

export interface Block {
  source: string;
  /** It ends inside a code fence. */
  isInFence: boolean;
}

const FENCE = /^\s*(?:(?:[-+*]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;
const LIST_ITEM = /^(?:[-+*]|\d+[.)])\s/;
const DEFINITION = /^\[([^[\]\n]+)\]: *(?:https?:|mailto:|tel:|\/).*(?=\n)/gm;
/** Past this many, short blocks are joined, because each has a fixed cost. */
const MANY_BLOCKS = 200;
const JOINED_LENGTH = 2000;

/** `[text][1]` may be defined in any block, so each block is given the definitions that it names. */
function withDefinitions(blocks: Block[], text: string): Block[] {
  const definitions = new Map(
    [...text.matchAll(DEFINITION)].map(([line, label]) => [label?.toLowerCase(), line]),
  );
  if (!definitions.size) return blocks;
  return blocks.map((block) => {
    const labels = new Set(block.source.toLowerCase().match(/\[[^[\]\n]+\]/g));
    const lines = [...labels].flatMap((label) => definitions.get(label.slice(1, -1)) ?? []);
    return { ...block, source: [...lines, block.source].join('\n\n') };
  });
}

/**
 * Cuts Markdown at the blank lines that nothing reaches across. Whole and streamed text are both parsed block
 * by block, which is why they come out the same.
 */
export function splitBlocks(text: string, isComplete = true): Block[] {
  const blocks: Block[] = [];
  let source = '';
  let fence = '';
  let openTags = 0;
  let hasList = false;
  let followsBlank = false;

  for (const line of text.split('\n')) {
    const isBlank = !line.trim();
    const isItem = LIST_ITEM.test(line);
    const goesOn = fence || openTags > 0 || (hasList && (isItem || /^\s/.test(line)));
    if (
      followsBlank &&
      !isBlank &&
      !goesOn &&
      (blocks.length < MANY_BLOCKS || source.length > JOINED_LENGTH)
    ) {
      blocks.push({ source: source.trimEnd(), isInFence: false });
      source = '';
      openTags = 0;
      hasList = false;
    }
    if (source || !isBlank) source += source ? `\n${line}` : line;
    followsBlank = isBlank && source !== '';
    hasList ||= LIST_ITEM.test(line.trimStart());

    const [, mark, info] = FENCE.exec(line) ?? [];
    if (mark && !fence) fence = mark;
    else if (mark?.startsWith(fence) && !info?.trim()) fence = '';
    else if (!fence && line.includes('<')) {
      for (const [, slash] of line.replace(/`[^`]*`/g, '').matchAll(CONTAINER_TAG))
        openTags += slash ? -1 : 1;
    }
  }
  if (source) blocks.push({ source: isComplete ? source.trimEnd() : source, isInFence: fence !== '' });
  return withDefinitions(blocks, isComplete ? `${text}\n` : text);
}
