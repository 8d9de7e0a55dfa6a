package plaid.benchmarks.workloads;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A pre-emptive scheduler. Tasks of three priorities compute, sleep, share locks and talk over
 * bounded channels. An instruction that blocks is tried again when its task next runs.
 */
public final class Scheduler {
  private Scheduler() {}

  public static long run(int size) {
    Dice dice = new Dice();
    Kernel kernel = new Kernel();
    Lock[] locks = {new Lock(), new Lock(), new Lock()};
    Channel[] channels = new Channel[16];
    Arrays.setAll(channels, i -> new Channel());
    Task[] tasks = new Task[32];
    Arrays.setAll(tasks, id -> new Task(id % 3, assemble(id, dice, locks, channels)));
    for (Task task : tasks) {
      kernel.enqueue(task);
    }
    while (kernel.now < size) {
      kernel.tick();
    }
    int sum = 0;
    for (Task task : tasks) {
      sum = Dice.mix(Dice.mix(sum, task.value), task.waited);
    }
    return sum;
  }

  private static Instruction[] assemble(int id, Dice dice, Lock[] locks, Channel[] channels) {
    Lock shared = locks[dice.roll(locks.length)];
    Channel line = channels[id / 2];
    return new Instruction[] {
      new Compute(dice.roll(1000)),
      new Acquire(shared),
      new Compute(dice.roll(1000)),
      new Compute(id),
      new Release(shared),
      id % 2 == 0 ? new Send(line) : new Receive(line),
      new Sleep(50 + dice.roll(300))
    };
  }

  private enum Status {
    READY,
    RUNNING,
    SLEEPING,
    BLOCKED
  }

  private static final class Task {
    final int priority;
    final Instruction[] program;
    Status status = Status.READY;
    int counter;
    int value = 1;
    int waited;
    int since;
    int budget;
    int until;
    @Nullable Task next;

    Task(int priority, Instruction[] program) {
      this.priority = priority;
      this.program = program;
    }

    void dispatch(int now) {
      waited += now - since;
      status = Status.RUNNING;
      budget = 3 + priority * 2;
    }

    void step(Kernel kernel) {
      budget--;
      if (program[counter].execute(this, kernel)) {
        counter = (counter + 1) % program.length;
      }
    }

    void ready(int now) {
      status = Status.READY;
      since = now;
    }

    void sleep(int time) {
      status = Status.SLEEPING;
      until = time;
    }

    void blockOn(Queue queue) {
      queue.add(this);
      status = Status.BLOCKED;
    }
  }

  private static final class Queue {
    private @Nullable Task first;
    private @Nullable Task last;

    boolean isEmpty() {
      return first == null;
    }

    void add(Task task) {
      task.next = null;
      if (isEmpty()) {
        first = task;
      } else {
        requireNonNull(last).next = task;
      }
      last = task;
    }

    Task poll() {
      Task task = requireNonNull(first);
      first = task.next;
      return task;
    }
  }

  private static final class Timers {
    private final Task[] heap = new Task[64];
    private int count;

    boolean isDue(int now) {
      return count > 0 && heap[0].until <= now;
    }

    void add(Task task) {
      int hole = count++;
      while (hole > 0 && heap[(hole - 1) / 2].until > task.until) {
        heap[hole] = heap[(hole - 1) / 2];
        hole = (hole - 1) / 2;
      }
      heap[hole] = task;
    }

    Task poll() {
      Task earliest = heap[0];
      Task moved = heap[--count];
      int hole = 0;
      int child = earlierChild(hole);
      while (child < count && heap[child].until < moved.until) {
        heap[hole] = heap[child];
        hole = child;
        child = earlierChild(hole);
      }
      heap[hole] = moved;
      return earliest;
    }

    private int earlierChild(int parent) {
      int left = parent * 2 + 1;
      return left + 1 < count && heap[left + 1].until < heap[left].until ? left + 1 : left;
    }
  }

  private static final class Lock {
    private final Queue waiters = new Queue();
    private boolean held;

    boolean acquire(Task task) {
      if (held) {
        task.blockOn(waiters);
        return false;
      }
      held = true;
      return true;
    }

    void release(Kernel kernel) {
      kernel.wakeOne(waiters);
      held = false;
    }
  }

  private static final class Channel {
    private final int[] buffer = new int[4];
    private final Queue senders = new Queue();
    private final Queue receivers = new Queue();
    private int start;
    private int count;

    boolean send(Task task, Kernel kernel) {
      if (count == buffer.length) {
        task.blockOn(senders);
        return false;
      }
      buffer[(start + count) % buffer.length] = task.value;
      count++;
      kernel.wakeOne(receivers);
      return true;
    }

    boolean receive(Task task, Kernel kernel) {
      if (count == 0) {
        task.blockOn(receivers);
        return false;
      }
      task.value = Dice.mix(task.value, buffer[start]);
      start = (start + 1) % buffer.length;
      count--;
      kernel.wakeOne(senders);
      return true;
    }
  }

  private interface Instruction {
    /** Tells whether the instruction is finished. */
    boolean execute(Task task, Kernel kernel);
  }

  private record Compute(int operand) implements Instruction {
    @Override
    public boolean execute(Task task, Kernel kernel) {
      task.value = Dice.mix(task.value, operand);
      return true;
    }
  }

  private record Sleep(int ticks) implements Instruction {
    @Override
    public boolean execute(Task task, Kernel kernel) {
      task.sleep(kernel.now + ticks + task.value % 16);
      kernel.timers.add(task);
      return true;
    }
  }

  private record Acquire(Lock lock) implements Instruction {
    @Override
    public boolean execute(Task task, Kernel kernel) {
      return lock.acquire(task);
    }
  }

  private record Release(Lock lock) implements Instruction {
    @Override
    public boolean execute(Task task, Kernel kernel) {
      lock.release(kernel);
      return true;
    }
  }

  private record Send(Channel channel) implements Instruction {
    @Override
    public boolean execute(Task task, Kernel kernel) {
      return channel.send(task, kernel);
    }
  }

  private record Receive(Channel channel) implements Instruction {
    @Override
    public boolean execute(Task task, Kernel kernel) {
      return channel.receive(task, kernel);
    }
  }

  private static final class Kernel {
    final Queue[] queues = {new Queue(), new Queue(), new Queue()};
    final Timers timers = new Timers();
    int now;
    @Nullable Task current;

    void enqueue(Task task) {
      queues[task.priority].add(task);
    }

    void resume(Task task) {
      task.ready(now);
      enqueue(task);
    }

    void wakeOne(Queue queue) {
      if (!queue.isEmpty()) {
        resume(queue.poll());
      }
    }

    void pick() {
      for (Queue queue : queues) {
        if (!queue.isEmpty()) {
          current = queue.poll();
          current.dispatch(now);
          return;
        }
      }
    }

    void tick() {
      now++;
      while (timers.isDue(now)) {
        resume(timers.poll());
      }
      if (current == null) {
        pick();
      }
      if (current != null) {
        run(current);
      }
    }

    void run(Task task) {
      task.step(this);
      if (task.status != Status.RUNNING) {
        current = null;
      } else if (task.budget == 0) {
        task.ready(now);
        enqueue(task);
        current = null;
      }
    }
  }
}
