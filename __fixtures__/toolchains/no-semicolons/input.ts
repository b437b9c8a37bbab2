'use strict'
// Added text must neither run into its neighbours nor join two statements.
import { remote } from '../../support/remote'

const seen: number[] = []
const first = (n: number) => { return n + 1 }
[1, 2].forEach((n) => seen.push(n))

class Steps {
  second = (n: number) => { return n * 2 }
  *[Symbol.iterator]() { yield 1 }
}
function third(){return(n: number)=>n-3}
function fourth(){return{step(n: number){return n*5}}}

export function main() {
  'use strict'
  function fifth(n: number) { return n + seen.length }
  const steps = new Steps()
  const less = third()
  const more = fourth()
  return remote((n: number) => fifth(more.step(less(steps.second(first(n))))), 4)
}
