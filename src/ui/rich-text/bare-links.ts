export interface BareLink {
  index: number;
  text: string;
  href: string;
}

/** An address ends at white space, markup, and the punctuation of scripts that put no space after it. */
const ADDRESS = /(?:https?:\/\/|www\.)[^\s<>"`\u060c\u061f\u2018-\u201f\u2026\u3000-\u303f\uff00-\uff65]+/;
const EMAIL = /[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,8}\.[a-z]{2,24}/;
const ANYWHERE = new RegExp(`\\b(?:(${ADDRESS.source})|${EMAIL.source})`, 'gi');
/** Chinese, Japanese and Korean go on without a space: such a letter belongs only at the start of a part. */
const RUN_ON = /([a-z\d])[\u3040-\u9fff\uac00-\ud7af].*/i;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Takes off what belongs to the sentence: final punctuation, and brackets that the address did not open. */
function trimAddress(match: string): string {
  const address = /[/=#][\u3040-\u9fff\uac00-\ud7af]/.test(match) ? match : match.replace(RUN_ON, '$1');
  const opened = Object.keys(OPENERS).filter((closer) => address.includes(OPENERS[closer] as string));
  let end = address.length;
  while (/[.,:;!?'*_~)\]}]/.test(address.charAt(end - 1))) end--;
  for (const closer of address.slice(end, end + 4)) {
    const kept = address.slice(0, end);
    if (!opened.includes(closer) || kept.split(OPENERS[closer] as string).length <= kept.split(closer).length)
      break;
    end++;
  }
  return address.slice(0, end);
}

/** The web and e-mail addresses that stand in a text as they are. */
export function findBareLinks(text: string): BareLink[] {
  return [...text.matchAll(ANYWHERE)].flatMap(({ 0: match, 1: address, index }) => {
    if (!address) return { index, text: match, href: `mailto:${match}` };
    const trimmed = trimAddress(address);
    if (!/(\/\/|^www\.)./i.test(trimmed)) return [];
    return { index, text: trimmed, href: trimmed.replace(/^www/i, 'https://$&') };
  });
}

/** The text cut into its plain parts and whatever `toLink` makes of each link. */
export function splitAtLinks<T>(
  text: string,
  links: BareLink[],
  toLink: (link: BareLink) => T,
): (string | T)[] {
  let end = 0;
  const parts = links.flatMap((link) => {
    const before = text.slice(end, link.index);
    end = link.index + link.text.length;
    return [before, toLink(link)];
  });
  return [...parts, text.slice(end)].filter(Boolean);
}
