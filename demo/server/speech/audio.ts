/** The rate of what the widget records, and of what the demo's voices say. */
export const SAMPLE_RATE = 16_000;

/** Signed 16-bit little-endian PCM as samples from -1 to 1. */
export function toSamples(pcm: Buffer): number[] {
  return Array.from({ length: pcm.length >> 1 }, (_, index) => pcm.readInt16LE(index * 2) / 0x8000);
}

export function loudness(samples: number[]): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / (samples.length || 1));
}

/** The pitch of a pure tone in hertz, by how often it crosses zero. */
export function pitchOf(samples: number[]): number {
  const crossings = samples.filter((sample, index) => index && sample < 0 !== (samples[index - 1] ?? 0) < 0);
  return (crossings.length * SAMPLE_RATE) / (2 * samples.length);
}

/** A tone at half of full volume, faded at both ends so that it does not click. A pitch of 0 is silence. */
export function tone(hertz: number, seconds: number, rate = SAMPLE_RATE): Buffer {
  const length = Math.round(seconds * rate);
  const pcm = Buffer.alloc(length * 2);
  for (let index = 0; index < length; index += 1) {
    const fade = Math.min(1, (Math.min(index, length - index) / rate) * 100);
    pcm.writeInt16LE(Math.round(Math.sin((2 * Math.PI * hertz * index) / rate) * fade * 0x4000), index * 2);
  }
  return pcm;
}

/** The 44 bytes before mono 16-bit PCM. A stream does not know its length, and gives the largest. */
export function wavHeader(rate: number, length = 0x7fffffff): Buffer {
  const header = Buffer.from(`RIFF....WAVEfmt ${'.'.repeat(20)}data....`);
  header.writeUInt32LE(length + 36, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20);
  header.writeUInt16LE(1, 22);
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(rate * 2, 28);
  header.writeUInt16LE(2, 32);
  header.writeUInt16LE(16, 34);
  header.writeUInt32LE(length, 40);
  return header;
}
