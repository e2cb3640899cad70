declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

/** A multiple of the 128 samples that come at a time. */
const BLOCK_LENGTH = 4096;

/** Gathers the microphone's samples on the audio thread, so that a busy page loses none. */
class Capture extends AudioWorkletProcessor {
  private readonly block = new Float32Array(BLOCK_LENGTH);
  private filled = 0;

  process([input]: Float32Array[][]): boolean {
    const samples = input?.[0];
    if (samples) {
      this.block.set(samples, this.filled);
      this.filled = (this.filled + samples.length) % BLOCK_LENGTH;
      if (!this.filled) this.port.postMessage(this.block);
    }
    return true;
  }
}

registerProcessor('switchboard-capture', Capture);

export {};
