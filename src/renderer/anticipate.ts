import type { Request, View } from '../preload/protocol';

/** A switch moves under the hand at once; it does not wait a frame to hear that it has. */
export function anticipated(view: View, request: Request): View {
  const { panel, teletype } = view;
  switch (request.type) {
    case 'setSwitch':
      return { ...view, panel: { ...panel, switches: { ...panel.switches, [request.name]: request.on } } };
    case 'setDataSwitches': {
      const mask = request.mask ?? 0xffff;
      return {
        ...view,
        panel: { ...panel, dataSwitches: (panel.dataSwitches & ~mask) | (request.value & mask) },
      };
    }
    case 'setFullSpeed':
      return { ...view, fullSpeed: request.on };
    case 'setTeletypeMode':
      return { ...view, teletype: { ...teletype, mode: request.mode } };
    case 'setReaderLever':
      return { ...view, teletype: { ...teletype, readerLever: request.lever } };
    case 'setPunch':
      return { ...view, teletype: { ...teletype, punchOn: request.on } };
    default:
      return view;
  }
}
