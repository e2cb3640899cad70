import { createTimer } from '../../model/teardown';

/** A hidden tab has no frames. */
const FRAME_TIMEOUT = 100;

/** Work that is done once before the next paint, however often it is asked for. */
export interface FrameTask {
  request(): void;
  cancel(): void;
}

export function createFrameTask(work: () => void): FrameTask {
  const timeout = createTimer();
  let frame: number | undefined;

  function cancel(): void {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    timeout.stop();
  }

  function run(): void {
    cancel();
    work();
  }

  return {
    cancel,
    request() {
      if (frame !== undefined) return;
      frame = requestAnimationFrame(run);
      timeout.start(FRAME_TIMEOUT, run);
    },
  };
}
