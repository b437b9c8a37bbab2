export const x = () => 1;

export function y() {
  return 2;
}

export default new (class {
  hi() {
    return 3;
  }
})();
