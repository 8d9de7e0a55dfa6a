// A pre-emptive scheduler, whose tasks compute, sleep, share locks and talk over bounded channels.

import { Dice, mix } from "./dice.mjs";

class Task {
  constructor(priority, program) {
    this.priority = priority;
    this.program = program;
    this.status = "ready";
    this.counter = 0;
    this.value = 1;
    this.waited = 0;
    this.since = 0;
    this.budget = 0;
    this.until = 0;
    this.next = null;
  }

  dispatch(now) {
    this.waited += now - this.since;
    this.status = "running";
    this.budget = 3 + this.priority * 2;
  }

  step(kernel) {
    this.budget--;
    if (this.program[this.counter].execute(this, kernel)) this.counter = (this.counter + 1) % this.program.length;
  }

  ready(now) {
    this.status = "ready";
    this.since = now;
  }

  sleep(time) {
    this.status = "sleeping";
    this.until = time;
  }

  blockOn(queue) {
    queue.add(this);
    this.status = "blocked";
  }
}

class Queue {
  first = null;
  last = null;

  isEmpty() { return this.first === null; }

  add(task) {
    task.next = null;
    if (this.isEmpty()) this.first = task;
    else this.last.next = task;
    this.last = task;
  }

  poll() {
    const task = this.first;
    this.first = task.next;
    return task;
  }
}

class Timers {
  heap = new Array(64).fill(null);
  count = 0;

  isDue(now) { return this.count > 0 && this.heap[0].until <= now; }

  add(task) {
    const heap = this.heap;
    let hole = this.count++;
    while (hole > 0 && heap[(hole - 1) >> 1].until > task.until) {
      heap[hole] = heap[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    heap[hole] = task;
  }

  poll() {
    const heap = this.heap;
    const earliest = heap[0];
    const moved = heap[--this.count];
    let hole = 0;
    let child = this.earlierChild(hole);
    while (child < this.count && heap[child].until < moved.until) {
      heap[hole] = heap[child];
      hole = child;
      child = this.earlierChild(hole);
    }
    heap[hole] = moved;
    return earliest;
  }

  earlierChild(parent) {
    const left = parent * 2 + 1;
    return left + 1 < this.count && this.heap[left + 1].until < this.heap[left].until ? left + 1 : left;
  }
}

class Lock {
  waiters = new Queue();
  held = false;

  acquire(task) {
    if (this.held) {
      task.blockOn(this.waiters);
      return false;
    }
    this.held = true;
    return true;
  }

  release(kernel) {
    kernel.wakeOne(this.waiters);
    this.held = false;
  }
}

class Channel {
  buffer = [0, 0, 0, 0];
  senders = new Queue();
  receivers = new Queue();
  start = 0;
  count = 0;

  send(task, kernel) {
    if (this.count === this.buffer.length) {
      task.blockOn(this.senders);
      return false;
    }
    this.buffer[(this.start + this.count) % this.buffer.length] = task.value;
    this.count++;
    kernel.wakeOne(this.receivers);
    return true;
  }

  receive(task, kernel) {
    if (this.count === 0) {
      task.blockOn(this.receivers);
      return false;
    }
    task.value = mix(task.value, this.buffer[this.start]);
    this.start = (this.start + 1) % this.buffer.length;
    this.count--;
    kernel.wakeOne(this.senders);
    return true;
  }
}

class Compute {
  constructor(operand) { this.operand = operand; }

  execute(task, kernel) {
    task.value = mix(task.value, this.operand);
    return true;
  }
}

class Sleep {
  constructor(ticks) { this.ticks = ticks; }

  execute(task, kernel) {
    task.sleep(kernel.now + this.ticks + (task.value % 16));
    kernel.timers.add(task);
    return true;
  }
}

class Acquire {
  constructor(lock) { this.lock = lock; }

  execute(task, kernel) { return this.lock.acquire(task); }
}

class Release {
  constructor(lock) { this.lock = lock; }

  execute(task, kernel) {
    this.lock.release(kernel);
    return true;
  }
}

class Send {
  constructor(channel) { this.channel = channel; }

  execute(task, kernel) { return this.channel.send(task, kernel); }
}

class Receive {
  constructor(channel) { this.channel = channel; }

  execute(task, kernel) { return this.channel.receive(task, kernel); }
}

class Kernel {
  queues = [new Queue(), new Queue(), new Queue()];
  timers = new Timers();
  now = 0;
  current = null;

  enqueue(task) { this.queues[task.priority].add(task); }

  resume(task) {
    task.ready(this.now);
    this.enqueue(task);
  }

  wakeOne(queue) {
    if (!queue.isEmpty()) this.resume(queue.poll());
  }

  pick() {
    for (const queue of this.queues) {
      if (!queue.isEmpty()) {
        this.current = queue.poll();
        this.current.dispatch(this.now);
        return;
      }
    }
  }

  tick() {
    this.now++;
    while (this.timers.isDue(this.now)) this.resume(this.timers.poll());
    if (this.current === null) this.pick();
    if (this.current !== null) this.run(this.current);
  }

  run(task) {
    task.step(this);
    if (task.status !== "running") {
      this.current = null;
    } else if (task.budget === 0) {
      task.ready(this.now);
      this.enqueue(task);
      this.current = null;
    }
  }
}

function assemble(id, dice, locks, channels) {
  const shared = locks[dice.roll(locks.length)];
  const line = channels[id >> 1];
  return [
    new Compute(dice.roll(1000)),
    new Acquire(shared),
    new Compute(dice.roll(1000)),
    new Compute(id),
    new Release(shared),
    id % 2 === 0 ? new Send(line) : new Receive(line),
    new Sleep(50 + dice.roll(300)),
  ];
}

export function run(size) {
  const dice = new Dice();
  const kernel = new Kernel();
  const locks = [new Lock(), new Lock(), new Lock()];
  const channels = Array.from({ length: 16 }, () => new Channel());
  const tasks = Array.from({ length: 32 }, (_, id) => new Task(id % 3, assemble(id, dice, locks, channels)));
  for (const task of tasks) kernel.enqueue(task);
  while (kernel.now < size) kernel.tick();
  return tasks.reduce((sum, task) => mix(mix(sum, task.value), task.waited), 0);
}
