import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useWidget } from '../context';
import { FileDrop } from './file-drop';
import { Notices } from './notices';
import { SendButton, StopButton } from './send-buttons';
import { readShareItems } from './share-items';
import { ShareMenu } from './share-menu';
import { SuggestionList, SuggestionsHint } from './suggestion-list';
import { createSuggestions } from './suggestions';
import { TextBox } from './text-box';

/** The foot of the widget. Each part reads its own signals, so a key press draws none of this again. */
export function Composer(): JSX.Element {
  const context = useWidget();
  const { conversation, cx, settings, warn } = context;
  const suggestions = useMemo(() => createSuggestions(context), [context]);
  const offered = useMemo(
    () => (settings.enableAttachment ? readShareItems(settings.shareMenuItems, warn) : []),
    [context],
  );
  const canUpload = Boolean(conversation.connection.backend.value?.upload);
  const items = offered.filter(({ accept }) => canUpload || !accept);

  return (
    <div class={cx('footer', 'mode-keyboard')}>
      <div aria-live="polite">
        <Notices />
        <SuggestionsHint suggestions={suggestions} />
      </div>
      <div class={cx('footer-mode-keyboard')}>
        <TextBox suggestions={suggestions} />
        <SuggestionList suggestions={suggestions} />
        <div class={cx('footer-actions')}>
          {items.length > 0 && <ShareMenu items={items} />}
          <StopButton />
          <SendButton />
        </div>
        {items.some(({ accept }) => accept) && <FileDrop items={items} />}
      </div>
    </div>
  );
}
