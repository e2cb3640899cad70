import { GOOGLE_ACTIONS_TEXTS } from '../../i18n/english/google-actions';
import { randomId } from '../../model/ids';
import type { Message } from '../../model/message';
import type { CanvasPayload } from '../../model/rich-payloads';
import type { BackendHost } from '../backend';
import type { Dialogue } from './dialogue';
import { ask } from './questions';
import { at, type AppResponse } from './response';
import { toPayloads } from './translate';

function showCanvas(
  canvas: CanvasPayload,
  envelope: Partial<Message>,
  dialogue: Dialogue,
  host: BackendHost,
): void {
  const { url, state } = canvas;
  if (url && url !== dialogue.canvasUrl) {
    Object.assign(dialogue, { canvasUrl: url, canvasId: randomId() });
    host.receive({ ...envelope, messagePayload: canvas, msgId: dialogue.canvasId });
  } else if (dialogue.canvasId && state !== undefined) {
    host.revise(dialogue.canvasId, (shown) => (shown.type === 'canvas' ? { ...shown, state } : shown));
  }
}

/** Shows a response, and notes in `dialogue` what it asks. Gives the helper that has to be declined, if any. */
export function present(
  response: AppResponse,
  raw: unknown,
  dialogue: Dialogue,
  host: BackendHost,
  canSignIn: boolean,
): string | undefined {
  const { helper, hints, noInputPrompts, items, push } = response;
  const wording = { t: host.texts.using(GOOGLE_ACTIONS_TEXTS), locale: host.texts.formatLocale.peek() };
  const question =
    helper && (canSignIn || helper.name !== 'SIGN_IN') ? ask(helper.name, helper.data, wording) : undefined;
  Object.assign(dialogue, { helper: question && helper?.name, choices: question?.choices });

  const suppressMic = response.isFinal || items.some((item) => at(item, 'htmlResponse.suppressMic') === true);
  const reportsSilence = !noInputPrompts.length && !response.isFinal;
  const listening = { hints, noInputPrompts, reportsSilence, suppressMic };
  const payloads = toPayloads(response, wording, question);
  if (!items.length && !helper && !push && !response.isFinal && !payloads.length)
    payloads.push({ type: 'unsupported' });
  // The talk has moved on from the canvas, so when its address comes again it is shown again, where the visitor is.
  if (!payloads.some(({ type }) => type === 'canvas')) dialogue.canvasUrl = undefined;
  for (const messagePayload of payloads) {
    if (messagePayload.type === 'canvas') showCanvas(messagePayload, { listening, raw }, dialogue, host);
    else host.receive({ messagePayload, listening, raw });
  }
  if (push)
    host.receive({
      messagePayload: { type: 'outboundEvent', eventType: 'customPushMessage', eventData: push },
      raw,
    });
  return question ? undefined : helper?.name;
}
