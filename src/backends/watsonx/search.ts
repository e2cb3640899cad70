import { asArray, asNumber, asRecord, asText, type JsonObject } from '../../model/json';
import type { Payload } from '../../model/payloads';
import type { Source } from '../../model/rich-payloads';

function firstText(values: unknown): string | undefined {
  return asText(asArray(values)[0]);
}

function toSource(value: unknown): Source {
  const result = asRecord(value);
  return {
    title: asText(result.title),
    text: asText(asRecord(asArray(result.answers)[0]).text) ?? asText(result.text ?? result.body),
    url: asText(result.url),
  };
}

export function toSearchResults(item: JsonObject, moreLabel: string): Payload {
  const cards = asArray(item.primary_results ?? item.results).map((result) => {
    const { title, text, url } = toSource(result);
    const highlighted = firstText(asRecord(asRecord(result).highlight).body);
    return { title, description: highlighted ?? text, url };
  });
  const more = asArray(item.additional_results).map(toSource);
  const sources = more.length ? { title: moreLabel, items: more } : undefined;
  const header = asText(item.header);
  if (!cards.length) return { type: 'text', text: header ?? '', sources };
  return { type: 'card', layout: 'vertical', headerText: header, cards, sources };
}

/** The words of the answer that a citation's offsets stand for. */
function passagesOf({ ranges, range_start, range_end }: JsonObject, answer: string): string[] {
  return asArray(ranges ?? [{ start: range_start, end: range_end }])
    .map(asRecord)
    .flatMap(({ start, end }) => answer.slice(asNumber(start) ?? 0, asNumber(end) ?? 0) || []);
}

export function toGeneratedAnswer(item: JsonObject): Payload {
  const text = asText(item.text) ?? '';
  const results = asArray(item.search_results);
  const items = asArray(item.citations).map((value) => {
    const citation = asRecord(value);
    const result = asRecord(
      results[asNumber(citation.search_result_index ?? citation.search_result_idx) ?? -1],
    );
    const source = toSource({ title: result.title, url: result.url, ...citation });
    return { ...source, supports: passagesOf(citation, text) };
  });
  return {
    type: 'text',
    text,
    llmGenerated: true,
    footerText: asText(item.disclaimer),
    sources: items.length ? { title: asText(item.citations_title), items } : undefined,
  };
}
