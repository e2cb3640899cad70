/** Stand-ins for what a test machine lacks: a speech engine and voices. Pass them as `before`; they run in the page. */
import type { Page } from '@playwright/test';
import { expect } from './fixtures';

/** `window.ears` holds every recognition that was started. */
export function fakeRecognition() {
  const ears: any[] = [];
  class Recognition {
    [key: string]: any;
    start() {
      ears.push(this);
      this.isOn = true;
      setTimeout(() => this.onstart());
    }
    abort() {
      this.isOn = false;
    }
    hear(transcript: string, isFinal: boolean) {
      this.onresult({ results: [Object.assign([{ transcript, confidence: 0.9 }], { isFinal })] });
    }
  }
  Object.assign(window, { ears, SpeechRecognition: Recognition, webkitSpeechRecognition: Recognition });
}

/** `window.spoken` holds every utterance. Each ends at once, unless `window.isHolding` is set. */
export function fakeVoices() {
  const page = window as any;
  const voices = [
    { name: 'Anna', lang: 'de-DE', default: false },
    { name: 'Sam', lang: 'en-US', default: true },
    { name: 'Alex', lang: 'en-US', default: false },
    { name: 'Kate', lang: 'en_GB', default: false },
  ];
  page.spoken = [];
  page.cancels = 0;
  page.SpeechSynthesisUtterance = function (this: any, text: string) {
    this.text = text;
  };
  const value = {
    getVoices: () => voices,
    cancel: () => (page.cancels += 1),
    speak(utterance: any) {
      page.spoken.push(utterance);
      setTimeout(() => {
        if (page.voiceError) return utterance.onerror({ error: page.voiceError });
        utterance.onstart();
        if (!page.isHolding) utterance.onend();
      });
    },
  };
  Object.defineProperty(window, 'speechSynthesis', { value });
}

/** Keeps each microphone track in `window.tracks`. The microphone itself is Chromium's. */
export function watchMicrophone() {
  const tracks: MediaStreamTrack[] = [];
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = async (constraints) => {
    const stream = await open(constraints);
    tracks.push(...stream.getTracks());
    return stream;
  };
  Object.assign(window, { tracks });
}

export const spokenTexts = (page: Page) => page.evaluate<string[]>('spoken.map(({ text }) => text)');

export const isListening = (page: Page) => page.evaluate<boolean>('ears.some(({ isOn }) => isOn)');

/** Waits until the fake engine listens, and has it hear `text`. */
export async function hear(page: Page, text: string, isFinal = true) {
  await expect.poll(() => isListening(page)).toBe(true);
  await page.evaluate(`ears.at(-1).hear(${JSON.stringify(text)}, ${isFinal})`);
}
