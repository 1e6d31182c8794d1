/**
 * `edited`: it differs from what we wrote. `foreign`: we have no record of writing it, so an edit cannot be ruled out.
 * `elsewhere`: a script that Home Assistant loads from another file than scripts.yaml, such as a package, or a
 * dashboard in YAML mode.
 */
export type InstallState = "new" | "outdated" | "current" | "edited" | "foreign" | "elsewhere";

export interface InstallItem {
  readonly kind: "script" | "blueprint";
  /** A script's id, or a blueprint's path. */
  readonly id: string;
  readonly state: InstallState;
}

export interface InstallPlan {
  readonly items: readonly InstallItem[];
  /** Scripts are in scripts.yaml, but Home Assistant has not loaded them: its configuration may lack the include. */
  readonly notLoaded: boolean;
}

export interface InstallProgress {
  readonly step: "checking" | "writing";
  readonly done: number;
  readonly total: number;
}

export const isWritable = ({ state }: Pick<InstallItem, "state">): boolean => state === "new" || state === "outdated";
