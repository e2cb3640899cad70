import { expect, test } from 'vitest';
import { embedUrlOf } from './embed-url';

test.each([
  ['https://www.youtube.com/watch?a=1&v=abcdefghijk', 'https://www.youtube-nocookie.com/embed/abcdefghijk'],
  ['https://youtu.be/abcdefghijk?t=90', 'https://www.youtube-nocookie.com/embed/abcdefghijk?start=90'],
  ['https://vimeo.com/123/abc1', 'https://player.vimeo.com/video/123?h=abc1'],
  ['https://vimeo.com/channels/picks/123', 'https://player.vimeo.com/video/123'],
  ['https://soundcloud.com/a', 'https://w.soundcloud.com/player/?url=https%3A%2F%2Fsoundcloud.com%2Fa'],
  ['https://soundcloud.com/a/b', 'https://w.soundcloud.com/player/?url=https%3A%2F%2Fsoundcloud.com%2Fa%2Fb'],
  [
    'https://videohub.oracle.com/media/A+Tour/1_ab12cd34',
    'https://cdnapisec.kaltura.com/p/2171811/sp/217181100/embedIframeJs/uiconf_id/35965902/partner_id/2171811?iframeembed=true&entry_id=1_ab12cd34',
  ],
  ['https://videohub.oracle.com/channel/News/123', undefined],
  ['https://youtube.com.example.com/watch?v=abcdefghijk', undefined],
  ['https://www.youtube.com/about', undefined],
])('the player for %s', (page, player) => expect(embedUrlOf(page)).toBe(player));
