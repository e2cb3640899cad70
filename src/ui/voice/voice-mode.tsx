import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { VOICE_CONTROL_TEXTS } from '../../i18n/english/voice-controls';
import type { Dialogue } from '../../voice/dialogue';
import { useFocusReturn } from '../composer/focus-return';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';

const BARS = 12;
const BAR_PITCH = 8;
const HEIGHT = 48;

/** Bars for the lowest frequencies, where speech is, from the middle outwards. */
function Visualiser({ levels }: Pick<Dialogue, 'levels'>): JSX.Element {
  const { cx } = useWidget();
  const canvas = useRef<HTMLCanvasElement>(null);

  useSignalEffect(() => {
    const frame = levels.value;
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    pen.clearRect(0, 0, BARS * BAR_PITCH, HEIGHT);
    pen.fillStyle = getComputedStyle(pen.canvas).color;
    pen.beginPath();
    const isStill = matchMedia('(prefers-reduced-motion)').matches;
    for (let bar = 0; bar < BARS; bar += 1) {
      const level = isStill ? 96 : (frame?.[Math.abs(2 * bar - BARS + 1)] ?? 0);
      const height = 4 + (level / 255) * (HEIGHT - 4);
      pen.roundRect(bar * BAR_PITCH + 2, (HEIGHT - height) / 2, 4, height, 2);
    }
    pen.fill();
  });

  return (
    <div class={cx('footer-visualizer-wrapper')} aria-hidden="true">
      <canvas ref={canvas} width={BARS * BAR_PITCH} height={HEIGHT} />
    </div>
  );
}

/** Stands in for the text box while the microphone is open. It is no live region: the microphone would hear that. */
export function VoiceMode({ dialogue }: { dialogue: Dialogue }): JSX.Element {
  const { cx, emit } = useWidget();
  const t = useTexts(VOICE_CONTROL_TEXTS);
  const heard = dialogue.heard.value;

  function leave(event: Event): void {
    event.preventDefault();
    dialogue.stop(true);
    emit('click:voicetoggle', false);
  }

  return (
    <div
      ref={useFocusReturn()}
      class={cx('footer-mode-voice')}
      onKeyDown={(event) => event.key === 'Escape' && leave(event)}
    >
      <Visualiser levels={dialogue.levels} />
      <p class={cx('recognition-text', !heard && 'recognition-placeholder')} dir="auto">
        {heard || t('recognitionTextPlaceholder')}
      </p>
      <IconButton
        ref={takeFooterFocus}
        class={cx('footer-button', 'button-switch-kbd')}
        icon="keyboard"
        label={t('switchToKeyboard')}
        data-hotkey="keyboard"
        onClick={leave}
      />
    </div>
  );
}

/** The footer holds the focus that the text box left behind. */
function takeFooterFocus(button: HTMLElement | null): void {
  queueMicrotask(() => button?.parentElement?.parentElement?.matches(':focus') && button.focus());
}
