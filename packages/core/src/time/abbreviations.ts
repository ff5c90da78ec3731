// What the abbreviations of zones stand for. Intl knows few of them, and only in some languages.

/** Hours ahead of UTC, in any configured zone that has no meaning of its own for the abbreviation. */
export const USUAL_HOURS: Record<string, number | undefined> = {
  ...{ Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, SAST: 2 },
  ...{ HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10 },
  ...{ MEZ: 1, MESZ: 2, MEST: 2, WIB: 7, WITA: 8, CHST: 10, BRT: -3, BRST: -2, IRST: 3.5 },
};

/** Without a pattern of names, any zone that keeps this offset for part of the year is taken to use the abbreviation. */
type Meaning = [hours: number, zones?: RegExp];

const CUBA = /Havana|Cuba/i;

/** Abbreviations that have several meanings, or are words too, so that only the configured zone can settle them. */
export const LOCAL_MEANINGS: Record<string, Meaning[] | undefined> = {
  CST: [[-5, CUBA], [-6], [8]],
  CDT: [[-4, CUBA]],
  IST: [[5.5], [1, /Dublin|Eire/i], [2, /Jerusalem|Tel_Aviv|Israel/i]],
  PST: [[8, /Manila/i]],
  BST: [[6, /Dhaka|Dacca/i]],
  MSK: [[4, /Moscow/i]],
  AST: [[-4], [3, /^Asia/i]],
  SST: [[-11], [8, /Singapore/i]],
  ...Object.fromEntries(
    Object.entries({
      ...{ ADT: -3, NST: -3.5, NDT: -2.5, HDT: -9, ART: -3, CLT: -4, CLST: -3, COT: -5, PET: -5, MET: 1, IDT: 3 },
      ...{ WAT: 1, CAT: 2, EAT: 3, TRT: 3, GST: 4, PKT: 5, NPT: 5.75, ICT: 7, MYT: 8, PHT: 8, WIT: 9 },
    }).map(([name, hours]) => [name, [[hours]]]),
  ),
};

/** Longer ones come before their prefixes. */
export const ABBREVIATIONS: string[] = Object.keys({ ...USUAL_HOURS, ...LOCAL_MEANINGS }).sort(
  (a, b) => b.length - a.length,
);
