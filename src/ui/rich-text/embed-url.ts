type Player = [page: RegExp, toEmbed: (match: RegExpExecArray) => string];

const VIDEO_PLAYERS: Player[] = [
  [
    /^https?:\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]*&)?v=|embed\/|shorts\/|live\/)|youtu\.be\/)([\w-]{11})/i,
    ({ 1: id, input }) => {
      const start = /[?&](?:t|start)=(\d+)s?(?:&|$)/.exec(input)?.[1];
      return `https://www.youtube-nocookie.com/embed/${id}${start ? `?start=${start}` : ''}`;
    },
  ],
  [
    /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)(?:(?:\/|\?h=)([\da-f]+))?/i,
    ([, id, key]) => `https://player.vimeo.com/video/${id}${key ? `?h=${key}` : ''}`,
  ],
];

const SOUNDCLOUD: Player = [
  /^https?:\/\/(?:www\.|m\.)?soundcloud\.com\/[\w-]+\/[\w/-]+/i,
  ([page]) => `https://w.soundcloud.com/player/?url=${encodeURIComponent(page)}`,
];

function findPlayer(players: Player[], pageUrl: string): string | undefined {
  for (const [page, toEmbed] of players) {
    const match = page.exec(pageUrl);
    if (match) return toEmbed(match);
  }
  return undefined;
}

/** The address of the player for a YouTube or Vimeo page. */
export function videoEmbedUrlOf(pageUrl: string): string | undefined {
  return findPlayer(VIDEO_PLAYERS, pageUrl);
}

/** The address of the player for a YouTube, Vimeo or SoundCloud page. */
export function embedUrlOf(pageUrl: string): string | undefined {
  return findPlayer([...VIDEO_PLAYERS, SOUNDCLOUD], pageUrl);
}
