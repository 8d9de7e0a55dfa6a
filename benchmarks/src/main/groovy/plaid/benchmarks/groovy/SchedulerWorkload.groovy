package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import java.util.function.IntToLongFunction

/** A pre-emptive scheduler, whose tasks compute, sleep, share locks and talk over bounded channels. */
class SchedulerWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def dice = new Dice()
        def kernel = new Kernel()
        def locks = [new Lock(), new Lock(), new Lock()]
        def channels = (0..<16).collect { new Channel() }
        def tasks = (0..<32).collect { id -> new Task(priority: id % 3, program: assemble(id, dice, locks, channels)) }
        tasks.each { kernel.enqueue(it) }
        while (kernel.now < size) kernel.tick()
        tasks.inject(0) { sum, task -> mix(mix(sum, task.value), task.waited) }
    }

    def assemble(id, dice, locks, channels) {
        def shared = locks[dice.roll(locks.size())]
        def line = channels[id.intdiv(2)]
        [
            new Compute(operand: dice.roll(1000)),
            new Acquire(lock: shared),
            new Compute(operand: dice.roll(1000)),
            new Compute(operand: id),
            new Release(lock: shared),
            id % 2 == 0 ? new Send(channel: line) : new Receive(channel: line),
            new Sleep(ticks: 50 + dice.roll(300)),
        ]
    }
}

enum Status { READY, RUNNING, SLEEPING, BLOCKED }

class Task {
    def priority, program, next
    def status = Status.READY
    def counter = 0, value = 1, waited = 0, since = 0, budget = 0, until = 0

    def dispatch(now) {
        waited += now - since
        status = Status.RUNNING
        budget = 3 + priority * 2
    }

    def advance(kernel) {
        budget--
        if (program[counter].execute(this, kernel)) counter = (counter + 1) % program.size()
    }

    def ready(now) {
        status = Status.READY
        since = now
    }

    def sleepUntil(time) {
        status = Status.SLEEPING
        until = time
    }

    def blockOn(queue) {
        queue.add(this)
        status = Status.BLOCKED
    }
}

class TaskQueue {
    def first, last

    boolean isEmpty() { first == null }

    def add(task) {
        task.next = null
        if (isEmpty()) first = task
        else last.next = task
        last = task
    }

    def poll() {
        def task = first
        first = task.next
        task
    }
}

class Timers {
    def heap = new Task[64]
    def count = 0

    def isDue(now) { count > 0 && heap[0].until <= now }

    def add(task) {
        def hole = count++
        while (hole > 0 && heap[(hole - 1) >> 1].until > task.until) {
            heap[hole] = heap[(hole - 1) >> 1]
            hole = (hole - 1) >> 1
        }
        heap[hole] = task
    }

    def poll() {
        def earliest = heap[0]
        count--
        def moved = heap[count]
        def hole = 0
        def child = earlierChild(hole)
        while (child < count && heap[child].until < moved.until) {
            heap[hole] = heap[child]
            hole = child
            child = earlierChild(hole)
        }
        heap[hole] = moved
        earliest
    }

    def earlierChild(parent) {
        def left = parent * 2 + 1
        left + 1 < count && heap[left + 1].until < heap[left].until ? left + 1 : left
    }
}

class Lock {
    def waiters = new TaskQueue()
    def held = false

    def acquire(task) {
        if (held) {
            task.blockOn(waiters)
            return false
        }
        held = true
        true
    }

    def release(kernel) {
        kernel.wakeOne(waiters)
        held = false
    }
}

class Channel {
    def buffer = [0, 0, 0, 0]
    def senders = new TaskQueue()
    def receivers = new TaskQueue()
    def start = 0, count = 0

    def send(task, kernel) {
        if (count == buffer.size()) {
            task.blockOn(senders)
            return false
        }
        buffer[(start + count) % buffer.size()] = task.value
        count++
        kernel.wakeOne(receivers)
        true
    }

    def receive(task, kernel) {
        if (count == 0) {
            task.blockOn(receivers)
            return false
        }
        task.value = mix(task.value, buffer[start])
        start = (start + 1) % buffer.size()
        count--
        kernel.wakeOne(senders)
        true
    }
}

class Compute {
    def operand

    def execute(task, kernel) {
        task.value = mix(task.value, operand)
        true
    }
}

class Sleep {
    def ticks

    def execute(task, kernel) {
        task.sleepUntil(kernel.now + ticks + task.value % 16)
        kernel.timers.add(task)
        true
    }
}

class Acquire {
    def lock
    def execute(task, kernel) { lock.acquire(task) }
}

class Release {
    def lock

    def execute(task, kernel) {
        lock.release(kernel)
        true
    }
}

class Send {
    def channel
    def execute(task, kernel) { channel.send(task, kernel) }
}

class Receive {
    def channel
    def execute(task, kernel) { channel.receive(task, kernel) }
}

class Kernel {
    def queues = [new TaskQueue(), new TaskQueue(), new TaskQueue()]
    def timers = new Timers()
    def now = 0
    def current

    def enqueue(task) { queues[task.priority].add(task) }

    def resume(task) {
        task.ready(now)
        enqueue(task)
    }

    def wakeOne(queue) {
        if (!queue.isEmpty()) resume(queue.poll())
    }

    def pick() {
        for (queue in queues) {
            if (!queue.isEmpty()) {
                current = queue.poll()
                current.dispatch(now)
                return
            }
        }
    }

    def tick() {
        now++
        while (timers.isDue(now)) resume(timers.poll())
        if (current == null) pick()
        if (current != null) run(current)
    }

    def run(task) {
        task.advance(this)
        if (task.status != Status.RUNNING) {
            current = null
        } else if (task.budget == 0) {
            task.ready(now)
            enqueue(task)
            current = null
        }
    }
}
