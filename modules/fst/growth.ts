/** Returns an array with room for `length` numbers: the same one, or a larger copy. */
export function withRoomFor(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const larger = new Int32Array(length * 3);
  larger.set(array);
  return larger;
}
