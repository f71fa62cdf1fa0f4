/** Numbers that come out in the order of their priority, lowest first. */
export class MinHeap {
  private readonly values: number[] = [];
  private readonly priorities: number[] = [];

  get size(): number {
    return this.values.length;
  }

  /** The value that comes out next, and its priority. */
  get first(): number {
    return this.values[0];
  }

  get least(): number {
    return this.priorities[0];
  }

  push(value: number, priority: number): void {
    const { values, priorities } = this;
    let at = values.length;
    for (
      let parent = (at - 1) >> 1;
      at > 0 && priorities[parent] > priority;
      at = parent, parent = (at - 1) >> 1
    ) {
      values[at] = values[parent];
      priorities[at] = priorities[parent];
    }
    values[at] = value;
    priorities[at] = priority;
  }

  pop(): number | undefined {
    const { values, priorities } = this;
    const top = values[0];
    const value = values.pop() as number;
    const priority = priorities.pop() as number;
    let at = 0;
    for (let child = 1; child < values.length; at = child, child = 2 * at + 1) {
      if (child + 1 < values.length && priorities[child + 1] < priorities[child]) child++;
      if (priorities[child] >= priority) break;
      values[at] = values[child];
      priorities[at] = priorities[child];
    }
    if (values.length) {
      values[at] = value;
      priorities[at] = priority;
    }
    return top;
  }
}
