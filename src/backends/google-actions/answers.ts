import { ChatError } from '../../model/errors';
import { asArray, asRecord, asText, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import { pause } from '../../net/timing';
import { NO_INPUT_EVENT, OPENING_EVENT } from '../backend';
import type { HttpClient } from '../http-client';
import { isSameAnswer } from '../same-answer';
import {
  addressArgument,
  dateTimeArgument,
  extension,
  inputOf,
  noInput,
  PERMISSION_DENIED,
  permissionArgument,
  signInArgument,
  textInput,
  type Input,
  type InputType,
} from './inputs';
import type { GoogleActionsOptions } from './options';
import type { Choice } from './questions';

/** What the visitor has granted. It goes with each request of the conversation, and is never stored. */
export interface Grants {
  permissions?: unknown[];
  profile?: JsonObject;
  location?: JsonObject;
  accessToken?: string;
}

export interface Situation {
  /** The helper that waits for an answer, and its choices. */
  helper?: string;
  choices?: Choice[];
  grants: Grants;
  options: GoogleActionsOptions;
  client: HttpClient;
  /** How the visitor gave a text. */
  textType: InputType;
}

const MEDIA_STATUSES = new Map([
  ['mediaFinished', 'FINISHED'],
  ['mediaFailed', 'FAILED'],
]);
/** The browser's own timeout does not run while its question stays unanswered. */
const LOCATION_TIMEOUT = 30_000;

/** News that the app did not ask for. */
export function isReport(payload: MessagePayload): boolean {
  return (
    payload.type === 'inboundEvent' &&
    (MEDIA_STATUSES.has(payload.eventType) || payload.eventType === NO_INPUT_EVENT)
  );
}

export function assertSendable(payload: MessagePayload): void {
  const isOpening = payload.type === 'inboundEvent' && payload.eventType === OPENING_EVENT;
  const isKnown = ['text', 'postback', 'formSubmission', 'location', 'closeSession'].includes(payload.type);
  if (isKnown || isOpening || isReport(payload)) return;
  throw new ChatError('MessageInvalid', `Actions on Google takes no "${payload.type}" message. Send a text.`);
}

async function locate(isPrecise: boolean, client: HttpClient): Promise<JsonObject | undefined> {
  const position = await new Promise<GeolocationPosition | undefined>((resolve) => {
    const giveUp = (): void => resolve(undefined);
    navigator.geolocation.getCurrentPosition(resolve, giveUp);
    void pause(LOCATION_TIMEOUT, client.signal).then(giveUp);
  }).catch(() => undefined);
  // A tenth of a degree is about a town.
  const blur = (degrees: number): number => (isPrecise ? degrees : Number(degrees.toFixed(1)));
  return (
    position && {
      coordinates: { latitude: blur(position.coords.latitude), longitude: blur(position.coords.longitude) },
    }
  );
}

async function grant(
  permissions: unknown[],
  name: string | undefined,
  { grants, client }: Situation,
): Promise<boolean> {
  if (permissions.some((permission) => permission !== 'NAME')) {
    const location = await locate(permissions.includes('DEVICE_PRECISE_LOCATION'), client);
    if (!location) return false;
    grants.location = location;
  }
  if (name) {
    const [givenName, ...others] = name.split(/\s+/);
    grants.profile = { displayName: name, givenName, familyName: others.join(' ') };
  }
  grants.permissions = [...new Set([...(grants.permissions ?? []), ...permissions])];
  return true;
}

async function signIn({ grants, options }: Situation): Promise<string> {
  try {
    // A retry of the same answer does not ask the visitor again.
    grants.accessToken ||= asText(await options.signIn?.());
    return grants.accessToken ? 'OK' : 'CANCELLED';
  } catch {
    return 'ERROR';
  }
}

function placeArgument(placeValue: JsonObject): JsonObject {
  return { name: 'PLACE', placeValue };
}

async function argumentOf(
  postback: JsonObject,
  fields: JsonObject,
  situation: Situation,
): Promise<JsonObject | undefined> {
  const { helper, value, permissions } = postback;
  const isYes = value === true;
  switch (helper) {
    case 'OPTION':
      return { name: helper, textValue: value };
    case 'CONFIRMATION':
      return { name: helper, boolValue: isYes };
    case 'DATETIME':
      return dateTimeArgument(value);
    case 'PERMISSION':
      return permissionArgument(
        isYes && (await grant(asArray(permissions), asText(fields.name)?.trim(), situation)),
      );
    case 'PLACE':
      if (!isYes) return { name: helper, status: { code: PERMISSION_DENIED } };
      return placeArgument({ name: fields.place, formattedAddress: fields.place });
    case 'DELIVERY_ADDRESS':
      return addressArgument(isYes, fields);
    case 'SIGN_IN':
      return signInArgument(isYes ? await signIn(situation) : 'CANCELLED');
    default:
      return undefined;
  }
}

async function answer(
  postback: unknown,
  query: string,
  fields: JsonObject,
  situation: Situation,
  inputType: InputType = 'TOUCH',
): Promise<Input> {
  const argument = await argumentOf(asRecord(postback), fields, situation);
  if (!argument) return textInput(asText(postback) ?? query, inputType);
  return inputOf(asRecord(postback).helper as string, query, argument, inputType);
}

/** The request's input for what the visitor did. Words that name a choice count as that choice. */
export async function toInput(payload: MessagePayload, situation: Situation): Promise<Input> {
  const wantsPlace = situation.helper === 'PLACE';
  switch (payload.type) {
    case 'text': {
      const { text } = payload;
      const choice = situation.choices?.find(({ words }) => words.some((word) => isSameAnswer(word, text)));
      const postback = choice?.postback ?? (wantsPlace ? { helper: 'PLACE', value: true } : undefined);
      return answer(postback, text, choice ? {} : { place: text }, situation, situation.textType);
    }
    case 'postback':
      return answer(payload.postback, payload.text ?? '', {}, situation);
    case 'formSubmission':
      return answer(payload.postback, '', payload.submittedFields, situation);
    case 'location': {
      const { latitude, longitude, title } = payload.location;
      const query = `${latitude}, ${longitude}`;
      const place = { coordinates: { latitude, longitude }, name: title, formattedAddress: title ?? query };
      return wantsPlace ? inputOf('PLACE', query, placeArgument(place)) : textInput(query, 'TOUCH');
    }
    case 'closeSession':
      return inputOf('CANCEL');
    default: {
      if (payload.type === 'inboundEvent' && payload.eventType === NO_INPUT_EVENT)
        return noInput(asRecord(payload.eventData));
      const status = payload.type === 'inboundEvent' && MEDIA_STATUSES.get(payload.eventType);
      return status
        ? inputOf('MEDIA_STATUS', '', extension('MEDIA_STATUS', 'MediaStatus', { status }))
        : inputOf('MAIN');
    }
  }
}
