export interface DisambiguatorOptions {
  readonly showSuperficial?: boolean;
  readonly first?: boolean;
  readonly mark?: boolean;
}
