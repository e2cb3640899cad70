import { signal, type ReadonlySignal } from '@preact/signals-core';
import type { Environment } from './environment';

/** Whether the visitor can see the conversation, and how much of it they have missed. */
export interface Presence {
  readonly isOpen: ReadonlySignal<boolean>;
  /** `false` after `hideWidget()`. */
  readonly isVisible: ReadonlySignal<boolean>;
  readonly unreadCount: ReadonlySignal<number>;
  open(): void;
  close(): void;
  setVisible(isVisible: boolean): void;
  noteArrival(): void;
  markAllRead(): void;
}

export function createPresence({ settings, emit, teardown }: Environment, onOpen: () => void): Presence {
  const { embedded, enableHeadless, openChatOnLoad } = settings;
  const isOpen = signal(!enableHeadless && (embedded || openChatOnLoad));
  const isVisible = signal(true);
  const unreadCount = signal(0);
  const isSeen = (): boolean => isOpen.peek() && isVisible.peek();

  function setUnread(count: number): void {
    if (count === unreadCount.peek()) return;
    unreadCount.value = count;
    emit('unreadCount', count);
  }

  if (isOpen.peek()) {
    // Later, so that listeners added after the constructor hear it.
    const timer = setTimeout(() => isOpen.peek() && emit('widget:opened'));
    teardown.add(() => clearTimeout(timer));
  }

  return {
    isOpen,
    isVisible,
    unreadCount,
    open() {
      isOpen.value = true;
      if (isSeen()) setUnread(0);
      onOpen();
      emit('widget:opened');
    },
    close() {
      // An embedded widget has no launcher to come back from.
      isOpen.value = embedded && !enableHeadless;
      emit('widget:closed');
    },
    setVisible(visible) {
      if (embedded || enableHeadless || visible === isVisible.peek()) return;
      isVisible.value = visible;
      if (isSeen()) setUnread(0);
      emit(visible ? 'widget:show' : 'widget:hide');
    },
    noteArrival() {
      if (!isSeen()) setUnread(unreadCount.peek() + 1);
    },
    markAllRead: () => setUnread(0),
  };
}
