import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { CallSlot } from '../call/call-slot';
import { useWidget } from '../context';
import { FileDrop } from './file-drop';
import { useFocusReturn } from './focus-return';
import { Notices } from './notices';
import { SendButton, StopButton } from './send-buttons';
import { readShareItems } from './share-items';
import { ShareMenu } from './share-menu';
import { TextBox } from './text-box';

/** The foot of the widget. Each part reads its own signals, so a key press draws none of this again. */
export function Composer(): JSX.Element {
  const context = useWidget();
  const { conversation, cx, input, optional, settings, voice, warn } = context;
  const suggestions = useMemo(() => optional?.createSuggestions(context), [context]);
  const offered = useMemo(
    () => (settings.enableAttachment ? readShareItems(settings.shareMenuItems, warn) : []),
    [context],
  );
  const canUpload = Boolean(conversation.connection.backend.value?.upload);
  const items = offered.filter(({ accept }) => canUpload || !accept);
  const listening = useComputed(() => {
    const dialogue = voice.engine.value?.dialogue;
    return dialogue?.heard.value === undefined ? undefined : dialogue;
  }).value;
  const isOpen = conversation.stage.input.value === 'open' && !listening;
  const footer = useRef<HTMLDivElement>(null);
  const field = useFocusReturn();

  useLayoutEffect(() => {
    if (footer.current?.matches(':focus')) input.current?.focus();
  }, [isOpen]);

  return (
    <div ref={footer} class={cx('footer', listening ? 'mode-voice' : 'mode-keyboard')} tabIndex={-1}>
      <div aria-live="polite">
        <Notices />
        {optional && suggestions && <optional.SuggestionsHint suggestions={suggestions} />}
      </div>
      <CallSlot />
      {optional && isOpen && <optional.StarterPrompts />}
      {optional && listening && <optional.VoiceMode dialogue={listening} />}
      {isOpen && (
        <div ref={field} class={cx('footer-mode-keyboard')}>
          <TextBox suggestions={suggestions} />
          {optional && suggestions && <optional.SuggestionList suggestions={suggestions} />}
          <div class={cx('footer-actions')}>
            {items.length > 0 && <ShareMenu items={items} />}
            {optional && <optional.MicButton />}
            <StopButton />
            <SendButton />
          </div>
          {items.some(({ accept }) => accept) && <FileDrop items={items} />}
        </div>
      )}
    </div>
  );
}
