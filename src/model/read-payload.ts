import type { Form, FormColumn, FormRow, PaginationInfo, TableHeading, TableRow } from './fields';
import { asBoolean, asChoice, asNumber, asRecord, asText } from './json';
import type { Attachment, Card, Location, Payload, PayloadBase } from './payloads';
import { actionReader, voice } from './read-action';
import { alignment, fieldReader, percentage } from './read-field';
import { extensionsOf } from './read-message';
import { richReaders, sources } from './read-rich-payloads';
import {
  alsoSpelled,
  anything,
  choice,
  label,
  linkUrl,
  list,
  mediaUrl,
  shape,
  union,
  withDefault,
  type Reader,
} from './readers';

const action = actionReader(readPayload);
const actions = list(action);
const fields = list(fieldReader(action));

const formColumn = shape<FormColumn>({
  fields: withDefault(fields, []),
  verticalAlignment: choice('top', 'center', 'bottom'),
  width: choice('auto', 'stretch', 'fixed'),
  widthPct: percentage,
});

const formRows = list(
  shape<FormRow>({
    columns: withDefault(list(formColumn), []),
    type: choice('header', 'dataRow'),
    selectAction: action,
    separator: asBoolean,
  }),
);

const form = shape<Form>({
  title: label,
  fields,
  formRows,
  actions,
  selectAction: action,
  separator: asBoolean,
  voice,
});

const paginationInfo = shape<PaginationInfo>({
  status: label,
  totalCount: asNumber,
  rangeStart: asNumber,
  rangeSize: asNumber,
});

const table = {
  tableTitle: label,
  headings: withDefault(list(shape<TableHeading>({ label, alignment, width: percentage })), []),
  rows: list(
    shape<TableRow>({ fields: withDefault(fields, []), hasDivider: asBoolean, selectAction: action }),
  ),
  paginationInfo,
};

const card = shape<Card>({
  title: label,
  subtitle: label,
  description: label,
  imageUrl: mediaUrl,
  imageAlt: label,
  imageFit: choice('cover', 'contain'),
  body: list(readPayload),
  selectAction: action,
  url: alsoSpelled('URL', linkUrl),
  actions,
  voice,
});

const attachment = shape<Attachment>({
  // Some servers give the MIME type.
  type: (value) => asChoice(asText(value)?.split('/')[0], ['image', 'audio', 'video']) ?? 'file',
  url: alsoSpelled('URL', mediaUrl),
  title: label,
  description: label,
  alt: label,
  transcript: label,
  imageUrl: mediaUrl,
  height: asNumber,
  reportsEnd: asBoolean,
});

const location = shape<Location>(
  { latitude: asNumber, longitude: asNumber, title: label, url: alsoSpelled('URL', linkUrl) },
  'latitude',
  'longitude',
);

/** A message may be all buttons or all header, with no text of its own. */
const text: Reader<string> = (value, owner) =>
  asText(value) ?? ((owner.actions ?? owner.globalActions ?? owner.headerText) ? '' : undefined);

function nonEmpty<T>(read: Reader<T[]>): Reader<T[]> {
  return (value, owner) => {
    const items = read(value, owner);
    return items?.length ? items : undefined;
  };
}

const base = shape<PayloadBase>({
  headerText: label,
  footerText: label,
  footerForm: form,
  actions,
  actionsDisplay: choice('buttons', 'dropdown'),
  globalActions: actions,
  embeddedActions: actions,
  llmGenerated: asBoolean,
  sources,
  feedback: choice('up', 'down'),
  reactions: list(label),
  voice,
  channelExtensions: (value, owner) => (value ? extensionsOf(owner) : undefined),
});

const payload = union<Payload, 'type', PayloadBase>('type', base, {
  text: shape({ text }, 'text'),
  textStream: shape({
    streamId: withDefault(asText, ''),
    streamState: withDefault(choice('start', 'running', 'end'), 'end'),
    text: withDefault(asText, ''),
    aggregateText: asText,
    incomplete: asBoolean,
  }),
  card: shape(
    { layout: withDefault(choice('horizontal', 'vertical'), 'horizontal'), cards: nonEmpty(list(card)) },
    'cards',
  ),
  attachment: shape({ attachment }, 'attachment'),
  location: shape({ location }, 'location'),
  error: shape({ errorMessage: label }),
  postback: shape({ postback: anything, text: label }),
  table: shape(table, 'rows'),
  tableForm: shape(
    {
      ...table,
      forms: withDefault(list(withDefault(form, {})), []),
      formColumns: asNumber,
      showFormButtonLabel: label,
      disclosedFormIndex: asNumber,
    },
    'rows',
  ),
  form: shape({ forms: list(form), formColumns: asNumber, paginationInfo }, 'forms'),
  editForm: (value, owner) =>
    asRecord(value).fields || asRecord(value).formRows ? editForm(value, owner) : undefined,
  ...richReaders(readPayload),
  raw: shape({ payload: anything }),
  unsupported: shape({ reason: choice('tooLarge', 'tooFast') }),
});

const editForm = shape({ title: label, fields, formRows, formColumns: asNumber, errorMessage: label });

/**
 * A trusted copy of a payload that has passed `readMessage`: spellings mended, addresses checked, and what
 * cannot be used turned into `unsupported`. A fallback keeps its actions, so the visitor can still go on.
 */
export function readPayload(value: unknown): Payload {
  const given = asRecord(value);
  // Oracle's Node library has types of its own for what a live agent says: `agent`, `agentJoined` and more.
  const isAgentText = asText(given.type)?.startsWith('agent') && given.text;
  return (
    payload(isAgentText ? { ...given, type: 'text' } : value, {}) ?? {
      ...base(value, {}),
      type: 'unsupported',
    }
  );
}
