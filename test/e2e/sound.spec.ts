import { type Desk, expect, test } from './desk';

/** Notes every context and every source that the page starts, and meters what reaches the loudspeaker. */
const MICROPHONE = `
  window.heard = { contexts: [], tones: [], sources: 0, peak: 0 };
  window.AudioContext = class extends AudioContext {
    constructor() { super(); heard.contexts.push(this); }
  };
  const { stop } = AudioScheduledSourceNode.prototype;
  AudioScheduledSourceNode.prototype.stop = function (time) {
    heard.sources++;
    if (this.frequency) heard.tones.push(this.frequency.value);
    stop.call(this, time);
  };
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (to) {
    if (to instanceof AudioDestinationNode) {
      const meter = connect.call(this, new AnalyserNode(this.context, { fftSize: 16384 }));
      const samples = new Float32Array(meter.fftSize);
      setInterval(() => {
        meter.getFloatTimeDomainData(samples);
        heard.peak = samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), heard.peak);
      }, 100);
    }
    return connect.call(this, to);
  };`;

const heard = (desk: Desk, what: string) => desk.page.evaluate<number>(`heard.${what}`);

async function listenAfresh(desk: Desk) {
  await desk.page.reload();
  await desk.expectPaperToEnd('\n.');
}

test('each mechanism is heard, softly; a reload, an idle bench and a muted one are not', async ({ desk }) => {
  const expectTone = (low: number, high: number) =>
    expect
      .poll(() => heard(desk, `tones.filter((hz) => hz > ${low} && hz < ${high}).length`))
      .toBeGreaterThan(0);
  await desk.page.addInitScript(MICROPHONE);
  await listenAfresh(desk);
  expect(await heard(desk, 'contexts.length')).toBe(0);

  await desk.switch('Switch 0').click();
  await expectTone(300, 380);
  // MVI C,7; CALL CO; HLT
  await desk.switch('Full speed').check();
  await desk.type('S100 0E 07 CD 09 38 76\n', '76\n.');
  await expectTone(130, 170);
  await expectTone(80, 95);
  await desk.group('Punch').getByRole('radio', { name: 'ON' }).check();
  await desk.type('G100\n');
  await expectTone(1800, 1900);
  await expectTone(100, 125);
  await expect.poll(() => heard(desk, 'peak')).toBeGreaterThan(0.02);
  await expect.poll(() => heard(desk, 'contexts.map(({ state }) => state)')).toEqual(['suspended']);
  expect(await heard(desk, 'peak')).toBeLessThan(0.6);

  await desk.button('RESET').click();
  await desk.expectPaperToEnd('MONITOR\n.');
  await expect.poll(() => heard(desk, 'contexts[0].state')).toBe('running');
  await desk.switch('Sound').uncheck();
  await listenAfresh(desk);
  await expect(desk.switch('Sound')).not.toBeChecked();
  await desk.type('D0,2\n', '38\n.');
  expect(await heard(desk, 'contexts.length')).toBe(0);

  // A flood of 14,000 characters is not 14,000 blows.
  await desk.switch('Sound').check();
  await desk.type('D0,FFF\n', /0FF0.*\n\.$/);
  expect(await heard(desk, 'sources')).toBeLessThan(2_000);

  // Once R is under way, nothing moves but the reader, whose sound has no tone in it.
  await desk.switch('Full speed').uncheck();
  await desk.fromLibrary('editor', 'Put in reader');
  await desk.type('R\n', '.R');
  await expect(desk.group('Reader').getByRole('img')).toHaveAccessibleName(/at row \d\d/);
  const [sources, tones] = [await heard(desk, 'sources'), await heard(desk, 'tones.length')];
  await expect.poll(() => heard(desk, 'sources')).toBeGreaterThan(sources + 4);
  expect(await heard(desk, 'tones.length')).toBe(tones);
});
