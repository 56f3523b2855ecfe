package org.queuecheck.core.distribution;

import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The serial form of an SSJ law, which has none of its own: a constructor and its arguments. */
record SsjRecipe(Class<?> type, List<Class<?>> signature, List<Double> parameters)
    implements Serializable {
  static SsjRecipe of(umontreal.ssj.probdist.Distribution law) throws NotSerializableException {
    for (Constructor<?> constructor : law.getClass().getConstructors()) {
      Optional<SsjRecipe> recipe = through(constructor, law);
      if (recipe.isPresent()) {
        return recipe.get();
      }
    }
    throw new NotSerializableException(
        "SSJ's "
            + law.getClass().getSimpleName()
            + " cannot be rebuilt from its parameters; write the law as a Distribution of your"
            + " own");
  }

  /** SSJ does not promise that getParams matches a constructor, so the copy is checked. */
  private static Optional<SsjRecipe> through(
      Constructor<?> constructor, umontreal.ssj.probdist.Distribution law) {
    try {
      var recipe =
          new SsjRecipe(
              law.getClass(),
              List.of(constructor.getParameterTypes()),
              Arrays.stream(law.getParams()).boxed().toList());
      umontreal.ssj.probdist.Distribution copy = recipe.build();
      boolean same =
          DoubleStream.of(1e-6, 0.1, 0.3, 0.5, 0.7, 0.9, 1 - 1e-6)
              .map(new SsjAdapter(law)::quantile)
              .allMatch(x -> Double.compare(copy.cdf(x), law.cdf(x)) == 0);
      return same ? Optional.of(recipe) : Optional.empty();
    } catch (ReflectiveOperationException | RuntimeException unsuitable) {
      return Optional.empty();
    }
  }

  private umontreal.ssj.probdist.Distribution build() throws ReflectiveOperationException {
    Object[] arguments = parameters.toArray();
    for (int i = 0; i < Math.min(arguments.length, signature.size()); i++) {
      if (signature.get(i) == int.class) {
        arguments[i] = parameters.get(i).intValue();
      }
    }
    return (umontreal.ssj.probdist.Distribution)
        type.getConstructor(signature.toArray(Class<?>[]::new)).newInstance(arguments);
  }

  private Object readResolve() throws ObjectStreamException {
    try {
      return new SsjAdapter(build());
    } catch (ReflectiveOperationException failure) {
      throw new InvalidObjectException("Cannot rebuild " + type.getName() + ": " + failure);
    }
  }
}
