package plaid.runtime.internal;

/** What an initialiser is given: its view of the fields that it mentions, by their index. */
public final class Fields {
  private final Frame frame;
  private final int step;

  Fields(Frame frame, int step) {
    this.frame = frame;
    this.step = step;
  }

  public static Object read(Object fields, int mention) {
    Fields view = (Fields) fields;
    return view.frame.read(view.step, mention);
  }

  public static Object write(Object fields, int mention, Object value) {
    Fields view = (Fields) fields;
    Instance object = view.frame.owner(view.step);
    Members.writer(object, view.frame.mentionedName(view.step, mention)).write(object, value);
    return value;
  }

  /** The value of {@code this}: the object being changed, or once it exists, the one created. */
  public static Object owner(Object fields) {
    Fields view = (Fields) fields;
    return view.frame.owner(view.step);
  }
}
