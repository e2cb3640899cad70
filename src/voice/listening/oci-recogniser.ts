import { SpeechError, type Recogniser } from '../../backends/backend';
import { asArray, asNumber, asRecord, asText, parseJson } from '../../model/json';
import { openSocket } from '../../net/socket';
import type { OciSpeechConfig } from '../settings';

/** The realtime service of OCI Speech. */
export function createOciRecogniser(config: OciSpeechConfig): Recogniser {
  return {
    async recognise({ locale, signal, capture, onStart, onPartial }) {
      const early: Int16Array<ArrayBuffer>[] = [];
      let send = (chunk: Int16Array<ArrayBuffer>): void => void early.push(chunk);
      await capture((chunk) => send(chunk));

      const { region, compartmentId, token } = await config.getOCIAuthCredentials();
      // The region becomes part of the host that is sent the token.
      if (!/^[a-z\d-]+$/i.test(region ?? ''))
        throw new Error('getOCIAuthCredentials() must give a "region".');
      const query = new URLSearchParams({
        encoding: 'audio/raw;rate=16000',
        languageCode: String(new Intl.Locale(locale)),
        modelDomain: 'GENERIC',
        isAckEnabled: 'false',
      });
      const host = `realtime.aiservice.${region}.oci.oraclecloud.com`;
      const socket = await openSocket(`wss://${host}/ws/transcribe/stream?${query}`, signal);
      socket.send(JSON.stringify({ authenticationType: 'TOKEN', compartmentId, token }));

      return new Promise((resolve, reject) => {
        socket.onclose = () => reject(new SpeechError('errorSpeechInterrupted'));
        socket.onmessage = ({ data }) => {
          const { event, transcriptions, message } = asRecord(parseJson(data));
          if (event === 'ERROR') reject(new Error(`OCI Speech says: ${asText(message)}`));
          if (event === 'CONNECT') {
            send = (chunk) => socket.send(chunk);
            early.splice(0).forEach(send);
            onStart();
          }
          if (event !== 'RESULT') return;
          const best = asRecord(asArray(transcriptions)[0]);
          const result = { text: asText(best.transcription) ?? '', confidence: asNumber(best.confidence) };
          if (best.isFinal) resolve(result);
          else onPartial(result);
        };
      });
    },
  };
}
