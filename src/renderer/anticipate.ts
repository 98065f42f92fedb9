import type { Request, View } from '../preload/protocol';
import { faceOf } from './machines/index';

/** The view as a request will leave it, so that a switch moves at once and does not wait for a frame. */
export function anticipated(view: View, request: Request): View {
  const { machines, teletype, kit } = view;
  switch (request.type) {
    case 'operate': {
      const { machine, action } = request;
      const own = machines[machine];
      const changes = own && faceOf(machine).anticipate?.(own, action);
      return changes ? { ...view, machines: { ...machines, [machine]: { ...own, ...changes } } } : view;
    }
    case 'setFullSpeed':
      return { ...view, fullSpeed: request.on };
    case 'setTeletypeMode':
      return { ...view, teletype: { ...teletype, mode: request.mode } };
    case 'setReaderLever':
      return { ...view, teletype: { ...teletype, readerLever: request.lever } };
    case 'setPunch':
      return { ...view, teletype: { ...teletype, punchOn: request.on } };
    case 'setBurnChoices':
      return {
        ...view,
        burn: { ...view.burn, target: request.target, dialect: request.dialect, from: request.from },
      };
    case 'editSource': {
      // Until the edit is answered, a reload that crossed it must not replace the text that the user is typing.
      const { source } = view;
      const { file: name, text, breakLines, basedOn = source.replacements } = request;
      if (name !== source.shown.name) return view;
      return { ...view, source: { ...source, replacements: basedOn, shown: { name, text, breakLines } } };
    }
    case 'chooseProcessor':
      return { ...view, debugger: { ...view.debugger, machine: request.machine } };
    case 'chooseKit':
      return request.board === kit.board
        ? view
        : { ...view, kit: { ...kit, board: request.board, isPowered: false } };
    case 'setPower':
      return request.machine === kit.board ? { ...view, kit: { ...kit, isPowered: request.on } } : view;
    case 'plugTeletype':
      return { ...view, cable: request.into };
    default:
      return view;
  }
}
