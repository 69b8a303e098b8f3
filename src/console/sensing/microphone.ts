// The only code that touches sound. Nothing but a power leaves it.
import { t } from '../lib/language.js';
import { powerOf } from './level.js';

// About a sixth of a second.
const FRAME_SAMPLES = 8192;

export interface Microphone {
  /** Of the last frame, or undefined while the system has taken the microphone away. */
  power(): number | undefined;
  close(): void;
}

export async function openMicrophone(): Promise<Microphone> {
  // Made before the first wait, since some browsers start audio only within the user's tap.
  const context = new AudioContext();
  // The processing that suits a voice would level out the noise that is to be measured.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch(() => {
    void context.close();
    throw new Error(t('The browser gave no microphone. Allow it for this site, and try again.'));
  });
  const analyser = new AnalyserNode(context, { fftSize: FRAME_SAMPLES, smoothingTimeConstant: 0 });
  context.createMediaStreamSource(stream).connect(analyser);
  const spectrum = new Float32Array(analyser.frequencyBinCount);
  const [track] = stream.getAudioTracks();
  return {
    power() {
      if (context.state !== 'running') void context.resume();
      // A halted analyser repeats its last frame for ever.
      if (context.state !== 'running' || track.muted || track.readyState !== 'live')
        return undefined;
      analyser.getFloatFrequencyData(spectrum);
      return powerOf(spectrum, context.sampleRate);
    },
    close() {
      track.stop();
      void context.close();
    },
  };
}
