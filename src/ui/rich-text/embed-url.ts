type Player = [page: RegExp, toEmbed: (match: RegExpExecArray) => string];

/** Oracle Video Hub runs on Kaltura, where the numbers name Oracle's account and its player. */
const VIDEO_HUB_PLAYER =
  'https://cdnapisec.kaltura.com/p/2171811/sp/217181100/embedIframeJs/uiconf_id/35965902/partner_id/2171811';

const VIDEO_PLAYERS: Player[] = [
  [
    /^https?:\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]*&)?v=|embed\/|shorts\/|live\/)|youtu\.be\/)([\w-]{11})/i,
    ({ 1: id, input }) => {
      const start = /[?&](?:t|start)=(\d+)s?(?:&|$)/.exec(input)?.[1];
      return `https://www.youtube-nocookie.com/embed/${id}${start ? `?start=${start}` : ''}`;
    },
  ],
  [
    /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/|channels\/[\w-]+\/|groups\/[\w-]+\/videos\/)?(\d+)(?:(?:\/|\?h=)([\da-f]+))?/i,
    ([, id, key]) => `https://player.vimeo.com/video/${id}${key ? `?h=${key}` : ''}`,
  ],
  [
    /^https?:\/\/videohub\.oracle\.com\/(?:[^?#]*\/)?(\d_[a-z\d]{8})\b/i,
    ([, id]) => `${VIDEO_HUB_PLAYER}?iframeembed=true&entry_id=${id}`,
  ],
];

const SOUNDCLOUD: Player = [
  /^https?:\/\/(?:www\.|m\.)?soundcloud\.com\/[\w/-]+/i,
  ([page]) => `https://w.soundcloud.com/player/?url=${encodeURIComponent(page)}`,
];

function findPlayer(players: Player[], pageUrl: string): string | undefined {
  for (const [page, toEmbed] of players) {
    const match = page.exec(pageUrl);
    if (match) return toEmbed(match);
  }
  return undefined;
}

/** The address of the player for a YouTube, Vimeo or Oracle Video Hub page. */
export function videoEmbedUrlOf(pageUrl: string): string | undefined {
  return findPlayer(VIDEO_PLAYERS, pageUrl);
}

/** The address of the player for one of those, or for a SoundCloud page. */
export function embedUrlOf(pageUrl: string): string | undefined {
  return findPlayer([...VIDEO_PLAYERS, SOUNDCLOUD], pageUrl);
}
