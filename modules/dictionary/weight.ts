import { excerpt, LexpipeError, type Place } from '../diagnostics/error.ts';

export function parseWeight(text: string, place: Place): number {
  const weight = Number(text.replace(/^([+-]?)inf$/i, '$1Infinity'));
  if (Number.isNaN(weight)) throw new LexpipeError(`the weight ${excerpt(text)} is not a number such as 1.5`, place);
  return weight;
}

export function formatWeight(weight: number): string {
  return weight.toFixed(6).replace('Infinity', 'inf');
}
