import { splitBlocks } from './blocks';
import { isCrowded } from './cost';
import { enrich, type Surroundings } from './enrich';
import { parse } from './parse';
import { patchChildren } from './patch';
import { mendUnfinished, withoutHalfTag } from './unfinished';

export type Paint = (text: string, isStreaming: boolean) => void;

/** Keeps `root` showing a text, with one child for each block. Only blocks that changed are parsed again. */
export function createPainter(root: HTMLElement, surroundings: Surroundings): Paint {
  const { inline, widget } = surroundings;
  const isMarkdown = widget.settings.enableMarkdown;
  const painted: { element: HTMLElement; source?: string; isOpen?: boolean }[] = [];

  function addBlock(): HTMLElement {
    const element = root.appendChild(document.createElement(inline ? 'span' : 'div'));
    if (!isMarkdown) element.dir = 'auto';
    return element;
  }

  return (rawText, isStreaming) => {
    const text = rawText.replace(/\r\n?/g, '\n');
    const blocks =
      isMarkdown && !inline && !isCrowded(text)
        ? splitBlocks(text, !isStreaming)
        : [{ source: isStreaming ? text.trimStart() : text.trim(), isInFence: false }];

    blocks.forEach((block, index) => {
      const isOpen = isStreaming && index === blocks.length - 1;
      const source = !isOpen
        ? block.source
        : isMarkdown
          ? mendUnfinished(block)
          : withoutHalfTag(block.source);
      const slot = (painted[index] ??= { element: addBlock() });
      if (slot.source === source && slot.isOpen === isOpen) return;
      const fragment = parse(source, isMarkdown, inline);
      enrich(fragment, surroundings, isOpen ? source : undefined);
      patchChildren(slot.element, fragment);
      Object.assign(slot, { source, isOpen });
    });
    for (const { element } of painted.splice(blocks.length)) element.remove();
  };
}
