import { type TimeHints, TimestampReader } from '../time/timestamps';
import type { Zone } from '../time/zone';
import type { Warn } from '../warnings';
import type { StampReader } from './envelopes/envelope';
import { DEEPEST_NESTING } from './fields/json';
import type { RecordKeys } from './fields/record-keys';

/** What the user has said about the format. */
export interface GivenFormat extends RecordKeys {
  /** The source of a regular expression for the start of an entry. */
  lineFormat?: { source: string; flags: string };
}

/** What all the layers of one file's format share. */
export class FileContext {
  readonly times: TimestampReader;
  /** A runtime spells its times in its own way, whatever `timeFormat` says of the program's. */
  readonly envelopeTimes: StampReader;

  constructor(
    readonly hints: TimeHints,
    readonly given: GivenFormat,
    readonly zone: Zone,
    readonly file: string,
    readonly warn: Warn,
  ) {
    const times = this.timesWith({});
    const usual = hints.timeFormat === undefined ? times : this.timesWith({ timeFormat: undefined });
    this.times = times;
    this.envelopeTimes =
      usual === times
        ? times
        : {
            readAt: (text, at) => times.readAt(text, at) ?? usual.readAt(text, at),
            readStamp: (value) => times.readStamp(value) ?? usual.readStamp(value),
          };
  }

  /** Its hints inherit from the file's, whose `latest` moves on as the file grows. */
  timesWith(more: Partial<TimeHints>): TimestampReader {
    const { zone, file, warn } = this;
    return new TimestampReader(zone, Object.assign(Object.create(this.hints), more), (abbreviation) => {
      const message = `The times in ${file} are in ${abbreviation}, which could mean several zones; they were read in the configured one. Set \`logTimeZone\` to the writer's zone.`;
      warn({ code: 'AMBIGUOUS_DATE', message, file });
    });
  }

  warnOfColumns(fault: string): void {
    const message = `${this.file} has ${fault}. If its columns change, split it there into files.`;
    this.warn({ code: 'COLUMNS_DIFFER', message, file: this.file });
  }

  warnOfLeftOutMessage(): void {
    const message = `${this.file} has entries whose message is null, as journalctl writes those of 4,096 bytes or more. Run journalctl with --all.`;
    this.warn({ code: 'MESSAGE_LEFT_OUT', message, file: this.file });
  }

  warnOfDeepRecord(): void {
    const message = `${this.file} has a record nested more than ${DEEPEST_NESTING} deep; it was read as plain text.`;
    this.warn({ code: 'LIMIT_EXCEEDED', message, file: this.file });
  }
}
