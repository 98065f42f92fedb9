// Finds the processor and the dialect that a source is written for. What the user names is never overruled, and a
// source that the default dialect takes in its plain form is never read in another way.

import type { AssemblyOptions } from './assemble';
import type { Assembly, AssemblyError, Source } from './assembly';
import { weighClashing } from './clashing-dialects';
import { haveSameBytes } from './compare-assemblies';
import {
  ambiguity,
  differences,
  isCloser,
  isConvincing,
  isGood,
  isRivalOf,
  type Reading,
} from './compare-readings';
import { CPUS } from './cpus/index';
import { declarationIn } from './declaration';
import type { Declaration } from './declaration';
import { LIMITS } from './limits';
import { SourceReader, inOrder } from './reading';
import { CPU_NAMES, dialectsOf, findTarget, targetsToTry } from './targets';
import type { Target } from './targets';

/** `cpu` and `dialect` are only what the user named. */
export interface ReadingOptions extends AssemblyOptions {
  /** The processor to try first if none is named; by default the 8080. */
  readonly defaultCpu?: string;
}

export interface ChosenAssembly extends Assembly {
  readonly cpu: string;
  readonly dialect: string;
  /** A clause that says which reading was taken and why. Absent if it is the one that was named, or the default. */
  readonly note?: string;
}

/** Assembles a source for the processor and in the dialect that it is written for. */
export function assembleAsWritten(source: Source, options: ReadingOptions = {}): ChosenAssembly {
  return new Chooser(source, options).choose();
}

class Chooser {
  private readonly reader: SourceReader;
  /** What is meant if the source says nothing. */
  private readonly usual: Target;
  private declaration?: Declaration;

  constructor(
    source: Source,
    private readonly named: ReadingOptions,
  ) {
    this.reader = new SourceReader(source, named);
    this.usual = this.targetFor(named.defaultCpu);
    this.declaration = declarationIn(source.text);
  }

  /** A `cpu` line in an included file comes to light only by reading. */
  choose(): ChosenAssembly {
    const hasOwnDeclaration = this.declaration !== undefined;
    const chosen = this.chooseAsDeclared();
    if (hasOwnDeclaration) return chosen;
    const included = declarationIn(this.reader.includedTexts.join('\n'));
    if (included?.cpu === undefined) return chosen;
    this.declaration = { ...included, mayBeSkipped: true };
    return this.chooseAsDeclared();
  }

  private chooseAsDeclared(): ChosenAssembly {
    if (this.declaration?.mayBeSkipped) {
      const usual = this.read(this.usual);
      if (isGood(usual) && !usual.isExtended) {
        this.declaration = undefined;
        return this.checked(usual);
      }
    }
    const { declaration } = this;
    const target = this.targetFor(declaration?.cpu ?? this.named.defaultCpu, declaration?.dialect);
    const isCertain = target.dialect.name === (this.named.dialect ?? declaration?.dialect);
    const first = isCertain ? this.reader.read(target) : this.read(target);
    const why =
      declaration &&
      (declaration.cpu ? `as its ${declaration.name} says` : `because of its ${declaration.name}`);
    if (!isGood(first)) return first.isRefusal ? this.result(first, why) : this.afterErrors(first, why);
    if (this.mayClash(first, isCertain))
      return this.amongClashing([first, ...this.othersOf(target).map((other) => this.read(other))], why);
    return isCertain ? this.result(first, why) : this.checked(first, why);
  }

  /** What is named, else what is preferred if there is such a target, else the first that fits. */
  private targetFor(preferredCpu = CPU_NAMES[0], preferredDialect?: string): Target {
    const { cpu: namedCpu, dialect: namedDialect } = this.named;
    const hasDialect = (cpu: string, dialect = namedDialect): boolean =>
      dialect === undefined || dialectsOf(cpu).includes(dialect);
    const cpu = namedCpu ?? [preferredCpu, ...CPU_NAMES].find((name) => hasDialect(name)) ?? preferredCpu;
    return findTarget(
      cpu,
      namedDialect ?? (hasDialect(cpu, preferredDialect) ? preferredDialect : undefined),
    );
  }

  /** With a warning wherever another dialect would disagree, unless the user has said which it is. */
  private read(target: Target): Reading {
    const isCompared = this.named.dialect === undefined && target.dialect.recognition.resemblesDefault;
    const rivals = this.othersOf(target)
      .filter(({ dialect }) => isCompared && dialect.recognition.resemblesDefault)
      .map(({ dialect }) => dialect.extended ?? dialect);
    return this.reader.read(target, rivals);
  }

  private othersOf({ cpu, dialect }: Target): Target[] {
    return targetsToTry(cpu.name).filter((other) => other.dialect !== dialect);
  }

  /** `--cpu` alone stands for the default dialect and those that resemble it, or for all where they clash. */
  private isAllowed({ cpu, dialect }: Target): boolean {
    const { named } = this;
    if (named.cpu !== undefined && named.cpu !== cpu.name) return false;
    if (!this.declaration?.cpu && this.usual.cpu.clashingDialects?.lookalike === cpu.family) return false;
    if (named.dialect !== undefined) return named.dialect === dialect.name;
    return named.cpu === undefined || dialect.recognition.resemblesDefault || !!cpu.clashingDialects;
  }

  // A reading without errors

  private mayClash({ target: { cpu, dialect } }: Reading, isDeclared: boolean): boolean {
    if (!cpu.clashingDialects || this.named.dialect !== undefined) return false;
    if (!isDeclared) return !this.reader.contains(cpu.clashingDialects.settledForDefault);
    const { foreignText } = dialect.recognition;
    return foreignText !== undefined && this.reader.contains(foreignText);
  }

  private amongClashing(readings: readonly Reading[], why?: string): ChosenAssembly {
    const { reading, rival, warnings } = weighClashing(readings);
    if (rival) return this.refused(reading, [ambiguity(reading, rival)]);
    // Only with the dialect named do its hidden options have defaults.
    if (this.named.dialect === undefined && reading.openQuestions?.length)
      return this.refused(reading, reading.openQuestions);
    return this.checked(reading, why, warnings);
  }

  /** Looks for a second reading without errors and with other bytes, but only where there may be one. */
  private checked(first: Reading, why?: string, more: readonly AssemblyError[] = []): ChosenAssembly {
    if (this.named.dialect !== undefined) return this.result(first, why);
    const reading = this.withoutFalseAlarms(first);
    const disputesOf = ({ dialect }: Target): Reading['disagreements'] =>
      reading.disagreements.filter(({ rivals }) => rivals.includes(dialect.name));
    const mayDiffer = (target: Target): boolean => {
      const { readsDifferently } = target.dialect.recognition;
      // A warning has named it already, and only an extended reading can give way.
      if (disputesOf(target).length > 0) return reading.isExtended;
      return readsDifferently !== undefined && this.reader.contains(readsDifferently);
    };
    const others = this.othersOf(reading.target)
      .filter(mayDiffer)
      .map((target) => this.read(target))
      .filter((other) => isRivalOf(reading, other));

    // The extended form borrows from other dialects. One that takes the source as its own is the likelier.
    const owners = others.filter(({ target }) => {
      const { foreignText } = target.dialect.recognition;
      const isOwn = !(foreignText && this.reader.contains(foreignText));
      return (
        reading.isExtended &&
        isOwn &&
        this.isAllowed(target) &&
        !disputesOf(target).some((each) => each.isEvenChance)
      );
    });
    if (owners.length > 0 && owners.every(({ assembly }) => haveSameBytes(assembly, owners[0].assembly)))
      return this.result(owners[0], 'which has all that the source uses', differences(owners[0], [reading]));
    return this.result(reading, why, [...more, ...differences(reading, others)]);
  }

  /** `JCN CZ` is no cause for a warning in a plain source that asl could not assemble. */
  private withoutFalseAlarms(reading: Reading): Reading {
    const suspects = reading.disagreements.flatMap(({ isPeculiar, rivals }) => (isPeculiar ? rivals : []));
    if (suspects.length === 0 || reading.isExtended) return reading;
    const isPossible = this.othersOf(reading.target).some(
      (target) => suspects.includes(target.dialect.name) && isRivalOf(reading, this.reader.read(target)),
    );
    return {
      ...reading,
      disagreements: reading.disagreements.filter(({ isPeculiar }) => isPossible || !isPeculiar),
    };
  }

  // A reading with errors

  private afterErrors(first: Reading, why?: string): ChosenAssembly {
    if (first.isTooLarge && this.reader.hasTooManyLines) return this.result(first, why);
    const mayGiveUp = !this.declaration && this.named.dialect === undefined;
    let closest = first;
    for (const [index, targets] of this.alternativesTo(first.target).entries()) {
      if (index > 0 && mayGiveUp && this.reader.work > LIMITS.workToChoose)
        return this.advised(
          first,
          why,
          'the source is too large to be tried in every way, so name its --cpu and --dialect',
        );
      const readings = targets.flatMap((target) => {
        if (target === first.target) return this.withSuccessor(first);
        const isWorthReading = this.isAllowed(target) || this.reader.work <= LIMITS.workToAdvise;
        return isWorthReading ? this.withSuccessor(this.read(target)) : [];
      });
      const good = readings.filter(isConvincing);
      if (good.length > 0) return this.oneOf(good, first, why);
      if (readings.some(({ isTooLarge }) => isTooLarge)) break;
      for (const reading of readings) if (isCloser(reading, closest)) closest = reading;
    }
    if (closest === first || this.declaration) return this.result(first, why);
    if (this.isAllowed(closest.target)) return this.result(closest, 'the reading with the fewest errors');
    return this.advised(
      first,
      why,
      `the source ${isGood(closest) ? 'assembles' : 'reads better'} with ${this.optionsFor(closest.target, first.target)}`,
    );
  }

  /** In groups, the likeliest first: this processor before others, and dialects like the default before the rest. */
  private alternativesTo({ cpu }: Target): Target[][] {
    const otherFamilies = CPUS.filter(({ name, family }) => name === family && family !== cpu.family).filter(
      ({ clashingDialects }) => !clashingDialects || this.reader.contains(clashingDialects.ownWords),
    );
    const declared = this.declaration?.cpu;
    const names = declared ? [declared] : [cpu, ...otherFamilies].map(({ name }) => name);
    return names.flatMap((name) => {
      const targets = targetsToTry(name).filter(
        ({ dialect: { recognition } }) =>
          !recognition.requiredText || this.reader.contains(recognition.requiredText),
      );
      if (targets[0].cpu.clashingDialects) return [targets];
      return [true, false].map((resembles) =>
        targets.filter(({ dialect }) => dialect.recognition.resemblesDefault === resembles),
      );
    });
  }

  /** For the 8085 instead of the 8080, say, if the source has one of its instructions. */
  private withSuccessor(reading: Reading): Reading {
    const { target, successorMnemonic } = reading;
    const successor = target.cpu.successor?.name;
    if (!successor || !successorMnemonic || this.declaration?.cpu) return reading;
    return { ...this.read(findTarget(successor, target.dialect.name)), successorMnemonic };
  }

  private oneOf(good: readonly Reading[], first: Reading, why?: string): ChosenAssembly {
    const allowed = good.filter(({ target }) => this.isAllowed(target));
    if (allowed.length === 0)
      return this.advised(
        first,
        why,
        `the source assembles with ${this.optionsFor(good[0].target, first.target)}`,
      );
    const [reading, ...others] = allowed;
    if (reading.target.cpu.clashingDialects)
      return this.amongClashing(allowed, 'the first reading without errors');
    const { successorMnemonic, target } = reading;
    const cause =
      successorMnemonic &&
      `since ${successorMnemonic} is ${/^8/.test(target.cpu.name) ? 'an' : 'a'} ${target.cpu.name} instruction`;
    const rival = others.find(({ assembly }) => !haveSameBytes(assembly, reading.assembly));
    const isDefault = target === findTarget(target.cpu.name);
    if (!rival || isDefault) return this.checked(reading, cause ?? 'the one reading without errors');
    return { ...this.result(first, why), errors: [ambiguity(reading, rival)], warnings: [] };
  }

  // Results

  /** The options that lead to a target, where those given now lead to another. */
  private optionsFor({ cpu, dialect }: Target, instead: Target): string {
    const needsDialect = dialect !== findTarget(cpu.name).dialect || this.named.dialect !== undefined;
    const cpuOption = cpu.name === instead.cpu.name ? [] : [`--cpu ${cpu.name}`];
    return [
      ...cpuOption,
      ...(needsDialect || cpuOption.length === 0 ? [`--dialect ${dialect.name}`] : []),
    ].join(' ');
  }

  /** A reading without errors that may still not be the author's. */
  private refused(reading: Reading, errors: readonly AssemblyError[]): ChosenAssembly {
    return { ...this.result(reading), note: undefined, image: { segments: [] }, errors, warnings: [] };
  }

  private advised(reading: Reading, why: string | undefined, advice: string): ChosenAssembly {
    const [error, ...rest] = reading.assembly.errors;
    const isSaid = error.message.includes(advice.slice(advice.indexOf('--')));
    const errors = [isSaid ? error : { ...error, message: `${error.message}; ${advice}` }, ...rest];
    return { ...this.result(reading, why), errors };
  }

  private result(
    { target, assembly, disagreements }: Reading,
    why?: string,
    more: readonly AssemblyError[] = [],
  ): ChosenAssembly {
    const [cpu, dialect] = [target.cpu.name, target.dialect.name];
    const warnings = inOrder([...assembly.warnings, ...disagreements.map(({ warning }) => warning), ...more]);
    const chosen = { ...assembly, warnings, cpu, dialect };
    if (target === this.usual && cpu === (this.named.cpu ?? this.named.defaultCpu ?? CPU_NAMES[0]))
      return chosen;
    const options = `--cpu ${cpu} --dialect ${dialect}`;
    return {
      ...chosen,
      note: `read for the ${cpu} in the dialect ${dialect} (${options}), ${why ?? 'the first processor that has that dialect'}`,
    };
  }
}
