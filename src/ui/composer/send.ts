import { toChatError } from '../../model/errors';
import type { WidgetContextValue } from '../context';
import { explainRefusal } from './refusal';
import { limitsFor, type FileRules } from './share-items';

/** Empties the box at once, so that a second Enter finds nothing to send. A refusal puts the text back. */
export function sendDraft(context: WidgetContextValue): void {
  const { draft, noteTyping, outbox } = context.conversation;
  const text = draft.peek();
  if (!text.trim()) return;
  draft.value = '';
  context.notice.value = undefined;
  noteTyping('');
  outbox.send(text.trim()).catch((error: unknown) => {
    draft.value = text + draft.peek();
    explainRefusal(context, error);
  });
}

/** Uploads each file by the type and size rules of the items. */
export function sendFiles(
  context: WidgetContextValue,
  files: Iterable<File>,
  items: readonly FileRules[],
): void {
  for (const file of files) {
    context.conversation.upload(file, limitsFor(file, items)).catch((error: unknown) => {
      // Every other failure shows in the file's own bubble.
      if (toChatError(error).code === 'ConnectionNone') explainRefusal(context, error);
    });
  }
}
