const STEP = 1;
export default function (n: number) { return n + STEP; }
