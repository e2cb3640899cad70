import type { VNode } from 'preact';
import type { CanvasPayload } from '../../model/rich-payloads';
import { EmbedMessage } from './embed-message';

export function CanvasMessage({ payload }: { payload: CanvasPayload }): VNode {
  return <EmbedMessage payload={{ type: 'embed', url: payload.url, aspectRatio: 1 }} />;
}
