import type { JSX } from 'preact';
import { Composer } from '../composer/composer';
import { useWidget } from '../context';
import { PageSlot } from '../controls/page-slot';
import { OverlayHost } from '../overlays/overlay-host';
import { Transcript } from '../transcript/transcript';
import { Header } from './header';

/** The content of the `.oda-chat-widget` element. */
export function Frame({ element }: { element: HTMLElement }): JSX.Element {
  const { cx, settings, optional } = useWidget();
  return (
    <>
      <Header />
      <PageSlot element={settings.embedTopStickyId} class={cx('embed-sticky')} />
      <Transcript />
      <PageSlot element={settings.embedBottomStickyId} class={cx('embed-sticky')} />
      <Composer />
      {optional && !settings.embedded && <optional.Handles frame={element} />}
      <OverlayHost />
    </>
  );
}
