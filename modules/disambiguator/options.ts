export interface DisambiguatorOptions {
  readonly showSuperficial?: boolean;
  readonly first?: boolean;
  readonly mark?: boolean;
  readonly perceptron?: boolean;
  readonly sentSeg?: boolean;
  readonly unigram?: '1' | '2' | '3';
}
