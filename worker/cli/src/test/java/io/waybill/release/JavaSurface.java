package io.waybill.release;

import io.waybill.avro.TransportProblem;
import io.waybill.serdes.ProblemSerde;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a program compiled against the four API packages can rely on, a fact on each line. */
final class JavaSurface {
  private static final List<Class<?>> ONE_OF_EACH_PACKAGE =
      List.of(Solver.class, Problem.class, TransportProblem.class, ProblemSerde.class);

  private JavaSurface() {}

  static List<String> facts() throws Exception {
    List<String> facts = new ArrayList<>();
    for (Class<?> sample : ONE_OF_EACH_PACKAGE) {
      for (String name : ClassFiles.beside(sample).keySet()) {
        if (name.matches(sample.getPackageName() + "\\.[^.]*")) {
          facts.addAll(factsOf(Class.forName(name, false, sample.getClassLoader())));
        }
      }
    }
    return facts;
  }

  static List<String> factsOf(Class<?> type) throws IllegalAccessException {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>(shapeOf(type));
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        facts.add(
            "new"
                + list(constructor.getGenericParameterTypes())
                + thrown(constructor.getGenericExceptionTypes()));
      }
    }
    // A member may move up into a base class of ours, and its callers will still find it.
    for (Class<?> owner = type;
        owner != null && isOurs(owner, type);
        owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        if (isVisible(method) && !overridesObject(method)) {
          facts.add(describe(method));
        }
      }
      for (Field field : owner.getDeclaredFields()) {
        if (isVisible(field)) {
          facts.add(describe(field));
        }
      }
    }
    return facts.stream().map(fact -> type.getName() + ": " + fact).toList();
  }

  /** These are whole lists, since one more component or abstract method breaks users too. */
  private static List<String> shapeOf(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(type.isInterface() ? "is an interface" : type.isEnum() ? "is an enum" : "is a class");
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      Stream<String> missing =
          Arrays.stream(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(JavaSurface::describe);
      facts.add("can be extended, by implementing " + missing.sorted().toList());
    }
    if (type.isRecord()) {
      facts.add(
          "has the components "
              + Stream.of(type.getRecordComponents()).map(c -> c.getName()).toList());
    }
    for (Class<?> base = type; base != null; base = base.getSuperclass()) {
      if (base != type && base != Object.class && isVisible(base)) {
        facts.add("extends " + base.getName());
      }
      if (isOurs(base, type)) {
        Stream.of(base.getInterfaces()).forEach(face -> facts.add("implements " + face.getName()));
      }
    }
    return facts;
  }

  private static String describe(Method method) {
    String signature = method.getName() + list(method.getGenericParameterTypes());
    return modifiers(method)
        + name(method.getGenericReturnType())
        + " "
        + signature
        + thrown(method.getGenericExceptionTypes());
  }

  /** A constant's value is compiled into its users, and an enum's order is in stored events. */
  @SuppressWarnings("EnumOrdinal")
  private static String describe(Field field) throws IllegalAccessException {
    String declared = modifiers(field) + name(field.getGenericType()) + " " + field.getName();
    if (field.isEnumConstant()) {
      return field.getName() + " is constant " + ((Enum<?>) field.get(null)).ordinal();
    }
    boolean constant = field.getType().isPrimitive() && Modifier.isStatic(field.getModifiers());
    return constant ? declared + " = " + field.get(null) : declared;
  }

  private static String modifiers(Member member) {
    String shown =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    return shown.isEmpty() ? "" : shown + " ";
  }

  private static String thrown(Type[] types) {
    return types.length == 0 ? "" : " throws " + list(types);
  }

  private static String list(Type[] types) {
    return "(" + String.join(", ", Stream.of(types).map(JavaSurface::name).toList()) + ")";
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static boolean overridesObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isOurs(Class<?> base, Class<?> type) {
    return base.getPackageName().equals(type.getPackageName());
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }
}
