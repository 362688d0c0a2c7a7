// Park and Miller's generator, so that benchmark inputs are the same everywhere.
let seed = 1;

export function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}
