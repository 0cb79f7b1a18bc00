import { LexpipeError, type Place } from '../../diagnostics/error.ts';

/** A transducer that explodes, as a few lines of source can make it. It is stopped before it fills the memory. */
export class TooLargeError extends LexpipeError {
  constructor(place?: Place) {
    super('the transducer grows too large: paradigms or regular expressions multiply each other', place);
  }
}

/** Says where in the source an explosion starts, unless something inside `build` has. */
export function buildAt<Result>(place: Place, build: () => Result): Result {
  try {
    return build();
  } catch (error) {
    throw error instanceof TooLargeError && error.file === undefined ? new TooLargeError(place) : error;
  }
}
