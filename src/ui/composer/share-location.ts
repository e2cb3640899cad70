import type { UiTextKey, WidgetContextValue } from '../context';
import { explainRefusal } from './refusal';

const TIMEOUT = 15_000;
/** About a metre. */
const DECIMALS = 5;

/** By the code of a `GeolocationPositionError`. */
const FAILURES: Record<number, UiTextKey> = {
  1: 'requestLocationDeniedPermission',
  3: 'requestLocationDeniedTimeout',
};

function round(degrees: number): number {
  return Number(degrees.toFixed(DECIMALS));
}

/** Asks the browser where the visitor is and sends that. Never rejects: a failure becomes a notice. */
export async function shareLocation(context: WidgetContextValue): Promise<void> {
  const { conversation, notice, t } = context;
  const waiting = t('requestLocation');
  if (notice.peek() === waiting) return;
  notice.value = waiting;
  try {
    const { coords } = await new Promise<GeolocationPosition>((resolve, reject) =>
      navigator.geolocation.getCurrentPosition(resolve, reject, { timeout: TIMEOUT }),
    );
    const location = { latitude: round(coords.latitude), longitude: round(coords.longitude) };
    if (notice.peek() === waiting) notice.value = undefined;
    await conversation.outbox
      .send({ type: 'location', location })
      .catch((error) => explainRefusal(context, error));
  } catch (error) {
    notice.value = t(
      FAILURES[(error as GeolocationPositionError).code] ?? 'requestLocationDeniedUnavailable',
    );
  }
}
