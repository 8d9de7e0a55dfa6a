package plaid.benchmarks.workloads;

/** A search tree with its keys in the leaves. A node that changes kind returns its replacement. */
public final class Tree {
  private Tree() {}

  public static long run(int size) {
    Dice dice = new Dice();
    Node root = new Empty();
    for (int i = 0; i < size; i++) {
      int key = dice.roll(20000);
      root = i % 3 == 2 ? root.delete(key) : root.insert(key);
    }
    return root.digest(0);
  }

  private interface Node {
    Node insert(int k);

    Node delete(int k);

    int digest(int sum);
  }

  private record Empty() implements Node {
    @Override
    public Node insert(int k) {
      return new Leaf(k);
    }

    @Override
    public Node delete(int k) {
      return this;
    }

    @Override
    public int digest(int sum) {
      return sum;
    }
  }

  private record Leaf(int key) implements Node {
    @Override
    public Node insert(int k) {
      if (k == key) {
        return this;
      }
      return k < key ? new Branch(k, key) : new Branch(key, k);
    }

    @Override
    public Node delete(int k) {
      return k == key ? new Empty() : this;
    }

    @Override
    public int digest(int sum) {
      return Dice.mix(sum, key);
    }
  }

  private static final class Branch implements Node {
    private final int pivot;
    private Node left;
    private Node right;

    Branch(int low, int high) {
      pivot = high;
      left = new Leaf(low);
      right = new Leaf(high);
    }

    @Override
    public Node insert(int k) {
      if (k < pivot) {
        left = left.insert(k);
      } else {
        right = right.insert(k);
      }
      return this;
    }

    @Override
    public Node delete(int k) {
      if (k < pivot) {
        left = left.delete(k);
      } else {
        right = right.delete(k);
      }
      return this;
    }

    @Override
    public int digest(int sum) {
      return right.digest(left.digest(sum));
    }
  }
}
