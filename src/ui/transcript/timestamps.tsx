import { computed, type ReadonlySignal } from '@preact/signals';
import { createContext, type JSX } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import {
  createDateFormatter,
  describeAge,
  formatRelativeDay,
  untilMidnight,
  type FormatDate,
} from '../../i18n/dates';
import type { Entry } from '../../conversation/entry';
import { createTimer } from '../../model/teardown';
import { useWidget } from '../context';
import type { Widget } from '../widget';

const MESSAGE_FORMAT: Intl.DateTimeFormatOptions = { dateStyle: 'full', timeStyle: 'medium' };
const HEADER_FORMAT: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' };

/** Each is built when first used, and again when the language changes. */
type Formatters = Record<'message' | 'header', ReadonlySignal<FormatDate>>;

export const FormattersContext = createContext<Formatters | undefined>(undefined);

export function createFormatters({ settings, texts, warn }: Widget): Formatters {
  function formatter(
    setting: 'timestampFormat' | 'timestampHeaderFormat',
    standard: Intl.DateTimeFormatOptions,
  ): ReadonlySignal<FormatDate> {
    return computed(() => {
      const locale = texts.formatLocale.value;
      try {
        return createDateFormatter(settings[setting] || standard, locale);
      } catch (error) {
        warn(
          `"${setting}" must be a pattern or valid Intl.DateTimeFormat options (${String(error)}). Using the default.`,
        );
        return createDateFormatter(standard, locale);
      }
    });
  }
  return {
    message: formatter('timestampFormat', MESSAGE_FORMAT),
    header: formatter(
      settings.timestampHeaderFormat ? 'timestampHeaderFormat' : 'timestampFormat',
      HEADER_FORMAT,
    ),
  };
}

/** Draws the component again after a delay, unless the chat is closed, and when it opens. */
function useRedrawAfter(milliseconds: number): void {
  const { isOpen, isVisible } = useWidget().conversation.presence;
  const isSeen = isOpen.value && isVisible.value;
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    const timer = createTimer();
    if (isSeen) timer.start(milliseconds, () => redraw({}));
    return timer.stop;
  });
}

/** A stored or replayed date can be any number. */
function isDate(time: number): boolean {
  return !Number.isNaN(new Date(time).getTime());
}

export function MessageTime({ time }: { time: number }): JSX.Element | null {
  const { cx, settings } = useWidget();
  const formatters = useContext(FormattersContext);
  if (!settings.enableTimestamp || settings.timestampMode !== 'absolute' || !isDate(time)) return null;
  return <div class={cx('message-date')}>{formatters?.message.value(time)}</div>;
}

function Age({ entry }: { entry: Entry }): JSX.Element {
  const { cx, t } = useWidget();
  const { key, count, validFor } = describeAge(Date.now() - entry.date);
  useRedrawAfter(validFor);
  return (
    <div class={cx('relative-timestamp', entry.side === 'bot' ? 'left' : 'right', entry.agent && 'of-agent')}>
      {t(key, count)}
    </div>
  );
}

export function RelativeTime({ entry }: { entry: Entry }): JSX.Element | null {
  const { enableTimestamp, timestampMode } = useWidget().settings;
  const isRelative = timestampMode === 'relative' || timestampMode === 'default';
  return enableTimestamp && isRelative && isDate(entry.date) ? <Age entry={entry} /> : null;
}

function RelativeDay({ time }: { time: number }): JSX.Element {
  const { texts } = useWidget();
  const now = Date.now();
  useRedrawAfter(untilMidnight(now));
  return <>{formatRelativeDay(time, now, texts.formatLocale.value)}</>;
}

export function Divider({
  kind,
  children,
}: {
  kind: string;
  children: JSX.Element | string | undefined;
}): JSX.Element {
  const { cx } = useWidget();
  return (
    <div class={cx('timestamp-container')}>
      <div class={cx(kind)}>{children}</div>
      <hr class={cx('conversation-separator')} aria-hidden="true" />
    </div>
  );
}

export function DayHeader({ time }: { time: number }): JSX.Element | null {
  const { enableTimestamp, timestampHeaderMode } = useWidget().settings;
  const formatters = useContext(FormattersContext);
  if (!enableTimestamp || timestampHeaderMode === 'none' || !isDate(time)) return null;
  return (
    <Divider kind="timestamp-header">
      {timestampHeaderMode === 'relative' ? <RelativeDay time={time} /> : formatters?.header.value(time)}
    </Divider>
  );
}
