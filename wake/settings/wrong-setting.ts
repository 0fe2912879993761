import { Failure } from "../../base/errors.js";

/** How to say it beside the setting's own field: a `predicate` to follow its label, or a whole `sentence`. */
export type Complaint = { predicate: string } | { sentence: string };

/** A setting that cannot be used. `path` is as in `screens[0].url`. */
export class WrongSetting extends Failure {
  readonly path: string;
  readonly complaint: Complaint;

  constructor(path: string, message: string, complaint: Complaint) {
    super("settings/invalid", message);
    this.path = path;
    this.complaint = complaint;
  }
}

/** `atField` is for the set-up page, where the file's quotes and brackets mean nothing. */
export function wrongSetting(path: string, predicate: string, atField = predicate): WrongSetting {
  return new WrongSetting(path, `"${path}" ${predicate}`, { predicate: atField });
}

export function wrongBecause(path: string, sentence: string): WrongSetting {
  return new WrongSetting(path, `"${path}": ${sentence}`, { sentence });
}
