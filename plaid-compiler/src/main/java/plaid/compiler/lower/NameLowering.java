package plaid.compiler.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.Receiver;
import plaid.compiler.resolve.Variable;
import plaid.compiler.syntax.Declaration;
import plaid.runtime.internal.model.Privates;

/** Reads and assigns what names are bound to. */
final class NameLowering {
  private final Lowering lowering;
  private final Map<Variable, Local> uses = new HashMap<>();
  private final IdentityHashMap<Declaration, Initializer> initializers = new IdentityHashMap<>();
  private final IdentityHashMap<Declaration, Value> inlineFields = new IdentityHashMap<>();

  /**
   * An initialiser that is a routine: its parameter, and the fields that it has mentioned so far.
   */
  private record Initializer(Local fields, List<String> mentions) {}

  NameLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  /**
   * Starts an initialiser that is a routine, and returns the list that its mentions will be put in.
   */
  List<String> enterInitializer(Declaration member, Local fields) {
    Initializer initializer = new Initializer(fields, new ArrayList<>());
    initializers.put(member, initializer);
    return initializer.mentions();
  }

  /** Notes the stable value of a field that its site computes in line. */
  void setInline(Declaration field, Value value) {
    inlineFields.put(field, value);
  }

  Value read(Binding binding, int line) {
    if (binding instanceof Binding.Local local) {
      return lowering.code.read(lowering.code.local(local.variable()));
    } else if (binding instanceof Binding.This self) {
      return receiver(self.receiver(), line);
    } else if (binding instanceof Binding.Member member) {
      return new Value.MemberRead(holder(member, line), member.name());
    } else if (binding instanceof Binding.Mention mention) {
      if (initializers.containsKey(mention.user())) {
        return Intrinsic.READ_MENTION.of(fields(mention.user()), index(mention));
      }
      Value value = Objects.requireNonNull(inlineFields.get(mention.field()));
      return value instanceof Value.Read read ? lowering.code.read(read.local()) : value;
    } else if (binding instanceof Binding.Global global) {
      TopLevel declared = global.declaration();
      Set<String> imports = lowering.resolution.namedImports(lowering.packageName);
      return new Value.GlobalRead(
          declared,
          imports.contains(declared.qualifiedName()) || imports.contains(declared.packageName()));
    } else if (binding instanceof Binding.Namespace space) {
      return new Value.ModuleRead(space.name());
    } else if (binding instanceof Binding.JavaStatic member) {
      return new Value.MemberRead(classOf(member, line), member.name());
    }
    return new Value.ClassRead(((Binding.JavaType) binding).type().binaryName());
  }

  /** Assigns, and returns the value of the assignment. */
  Value write(Binding binding, Value value, int line) {
    Builder code = lowering.code;
    if (binding instanceof Binding.Local variable) {
      Local local = code.local(variable.variable());
      code.assign(local, value, line);
      return code.read(local);
    }
    Value assigned = code.stable(value, line);
    if (binding instanceof Binding.Member member) {
      return writeMember(holder(member, line), member.name(), assigned, line);
    } else if (binding instanceof Binding.JavaStatic member) {
      return writeMember(classOf(member, line), member.name(), assigned, line);
    } else if (binding instanceof Binding.Mention mention) {
      return Intrinsic.WRITE_MENTION.of(fields(mention.user()), index(mention), assigned);
    }
    code.emit(new Statement.GlobalWrite(((Binding.Global) binding).declaration(), assigned, line));
    return assigned;
  }

  /** The field is looked up after the value is evaluated, which may change the receiver's state. */
  Value writeMember(Value receiver, String name, Value value, int line) {
    Value assigned = lowering.code.atom(value, line);
    lowering.code.emit(new Statement.MemberWrite(receiver, name, assigned, line));
    return assigned;
  }

  /** Notes what a method that uses open keys is given in the place of its receiver. */
  void setUse(Variable self, Local given) {
    uses.put(self, given);
  }

  private Value holder(Binding.Member member, int line) {
    Local use =
        member.receiver() instanceof Receiver.Self self && Privates.isOpen(member.name())
            ? uses.get(self.variable())
            : null;
    return use != null ? lowering.code.read(use) : receiver(member.receiver(), line);
  }

  /** A receiver, as a stable value. */
  Value receiver(Receiver receiver, int line) {
    if (receiver instanceof Receiver.Self self) {
      return lowering.code.read(lowering.code.local(self.variable()));
    }
    return lowering.code.stable(
        Intrinsic.OWNER.of(fields(((Receiver.Owner) receiver).member())), line);
  }

  Value classOf(Binding.JavaStatic member, int line) {
    return lowering.code.stable(new Value.ClassRead(member.type().binaryName()), line);
  }

  private Value fields(Declaration member) {
    return lowering.code.read(Objects.requireNonNull(initializers.get(member)).fields());
  }

  private Value index(Binding.Mention mention) {
    List<String> mentions = Objects.requireNonNull(initializers.get(mention.user())).mentions();
    if (!mentions.contains(mention.name())) {
      mentions.add(mention.name());
    }
    return new Value.Immediate(mentions.indexOf(mention.name()));
  }
}
