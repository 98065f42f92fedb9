// Many tests give commands by the names that were first released, as a program written against those would.

import type { Bench } from '../src/main/emulator/bench/bench';
import type { Command } from '../src/main/emulator/bench/perform';
import { fromReleased } from '../src/main/host/released-names';

/** The command for this bench, by either its released name or its present one. */
export const commandFor = (bench: Bench, command: object) => fromReleased(command, bench.kit.name) as Command;

/** Never shortened. */
export const RELEASED_REQUESTS = `
  addChip addWatch assembleAt backspacePunch break burnSource chooseKit chooseOwnProgramToBurn chooseProcessor
  discardChip discardKeys discardTape doLessonStep dropTape editSource enterConsoleLine findWriter finishErasing
  fitImage fitImageFile fitKitProgram fitMonitorDump fitOwnKitProgram fitRam goBackTo jump labelChip leaveLesson
  letSourceChooseTarget loadImage loadImageFile loadLibraryTape mountLibraryTape mountShelvedTape mountTape moveChip
  newSource openChip openKitProgram openProgramToBurn openRecentSource openSource openTape paste pause plugSet
  plugTeletype press pressCalculatorKeys pressKeypad punchSource reloadSource removeWatch resetKit restoreMonitor
  resume returnToPresent runBack runScript runSource runToLine saveChip saveForKeypad savePaper saveProgramChips
  savePunchedTape saveSet saveShelvedTape saveSource setBurnChoices setCalculatorSwitches setDataSwitches
  setFullSpeed setKitInput setKitPower setKitTest setMemory setPort setPunch setReaderLever setRegister
  setSourceTarget setSwitch setTeletypeMode setWorkbenchOpen shelveTape showCode showMemory showSource startBurning
  startLesson startMonitor step stepBack stepInstruction stopBurning tearOffCalculatorPaper tearOffPaper tearOffTape
  type undo windTape`
  .trim()
  .split(/\s+/);
